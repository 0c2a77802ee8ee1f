import { Kernel } from './kernel';
import { whenParentEnds } from './parent';
import { Channels } from './wire/channels';
import { readConnection } from './wire/connection';

async function main(connectionFile: string | undefined): Promise<void> {
  if (!connectionFile) throw new Error('Usage: python -m jupyterlab_etude.kernel CONNECTION_FILE');
  const kernel = new Kernel(new Channels(readConnection(connectionFile)), process.cwd());
  const end = (): void => void kernel.end();
  process.on('SIGINT', () => kernel.interrupt());
  process.on('SIGTERM', end).on('SIGHUP', end);
  // A fault in background work, or a closed log, is no reason to lose the user's variables.
  process.on('unhandledRejection', error => console.error(error));
  process.stderr.on('error', () => {});
  whenParentEnds(end);
  await kernel.serve();
}

main(process.argv[2]).catch((error: Error) => {
  console.error(`The tslang kernel cannot run. ${error.message}`);
  process.exit(2);
});
