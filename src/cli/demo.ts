import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { resolve } from 'node:path';

import { InputError } from '../course/files/text';
import { say } from './terminal';

const FIRST_LESSON = 'typescript/01-first-steps.ipynb';

export async function demo(folder: string, jupyterArguments: readonly string[]): Promise<number> {
  const { ETUDE_EXAMPLES: examples, ETUDE_PYTHON: python } = process.env;
  if (!examples || !python) throw new InputError('Start the demo with the `etude` command.');
  const copy = resolve(folder);
  try {
    // Files from an earlier demo hold someone's answers, so they stay.
    cpSync(examples, copy, { recursive: true, force: false });
  } catch (error) {
    throw new InputError(
      `${copy}: the examples cannot be copied here. ${(error as Error).message}`,
    );
  }
  say(`The example course is in ${copy}. Press Ctrl+C to stop JupyterLab.`);

  const options = [
    `--LabApp.default_url=/lab/tree/${FIRST_LESSON}`,
    `--ServerApp.root_dir=${copy}`,
    ...(process.getuid?.() === 0 ? ['--allow-root'] : []),
  ];
  const lab = spawn(python, ['-m', 'jupyterlab', ...options, ...jupyterArguments], {
    cwd: copy,
    stdio: 'inherit',
  });
  // Ctrl+C reaches JupyterLab by itself, which asks before it stops.
  process.on('SIGINT', () => undefined);
  for (const signal of ['SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => lab.kill('SIGTERM'));
  const [status] = await once(lab, 'exit');
  return status ?? 0;
}
