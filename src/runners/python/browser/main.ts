/** The worker in which one attempt's Python runs. Its first message is the `Assets`. */
import { WorkerPort } from '../../browser/port';
import { trimGlobals } from '../../typescript/browser/globals';
import type { Assets } from './assets';
import { fileSystemOf, layOut, workingFolder } from './files';
import { mountPipe } from './pipe';
import { restore } from './restore';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const crash = reportError.bind(globalThis);

/** Gives the function that serves one command. */
async function startGuest(port: WorkerPort<object>): Promise<() => unknown> {
  await port.arrival();
  const assets = port.receive() as Assets;
  const pyodide = await restore(assets);
  const fs = fileSystemOf(pyodide);
  const { cwd, lesson } = port.folders;
  await layOut(fs, port.folders);
  port.files = workingFolder(fs, cwd);
  pyodide.setStdout(printing(port, 'stdout'));
  pyodide.setStderr(printing(port, 'stderr'));

  const reader = new FileReaderSync();
  const readWheel = (name: string): ArrayBuffer =>
    reader.readAsArrayBuffer(assets.wheels.find(one => one.name === name)!.content);
  // Any JavaScript object leads Python to the real globals, so it is those that must go.
  trimGlobals();
  const settings = { cwd, lesson, wheels: assets.wheels, channel: mountPipe(fs, port) };
  const { start } = pyodide.pyimport('jupyterlab_etude.runner.browser.start');
  const step = start(JSON.stringify(settings), readWheel);
  // A promising call has a stack of its own, about twice as deep as a worker's.
  return 'promising' in WebAssembly ? () => step.callPromising() : step;
}

/** For what is written to a descriptor, past `sys.stdout`. */
function printing(port: WorkerPort<object>, name: string): { write(bytes: Uint8Array): number } {
  const decoder = new TextDecoder();
  return {
    write(bytes) {
      const text = decoder.decode(bytes, { stream: true });
      if (text) port.send({ type: 'output', event: { output_type: 'stream', name, text } });
      return bytes.length;
    },
  };
}

async function main(): Promise<never> {
  const port = await WorkerPort.open<object>();
  const step = await startGuest(port).catch((error: unknown) =>
    port.giveUp(`Python could not start in this browser: ${error}`),
  );
  for (;;) {
    await port.arrival();
    try {
      await step();
    } catch (error) {
      const { name, status } = error as { name?: string; status?: number };
      if (name === 'ExitStatus') port.exit(status ?? 0);
      throw error;
    }
  }
}

main().catch(crash);
