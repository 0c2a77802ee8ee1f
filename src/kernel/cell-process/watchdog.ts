/**
 * A thread beside the cells. It takes the kernel's commands, so it still hears an interrupt, or
 * the kernel's death, while a cell is in an endless loop.
 */
import { Session } from 'node:inspector';
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { COMMAND_FD, SLOTS, type Command } from './protocol';
import { signalGroup } from './signal-group';

const PATIENCE_MILLISECONDS = 100;
const TRIES_BEFORE_SIGNAL = 3;

const { shared, answers } = workerData as { shared: Int32Array; answers: MessagePort };
let inspector: Session | undefined;

/** Asks first. If the cells' thread does not come back to its event loop, unwinds its stack. */
function interrupt(command: Command): void {
  const handled = Atomics.load(shared, SLOTS.interruptsHandled);
  let tries = 0;
  parentPort!.postMessage(command);
  const timer = setInterval(() => {
    if (Atomics.load(shared, SLOTS.interruptsHandled) !== handled) return clearInterval(timer);
    terminateExecution();
    // The unwinding may have hit the handler of the first copy.
    parentPort!.postMessage(command);
    // Only the end of a subprocess gets the thread out of a call such as `execSync`.
    if (++tries === TRIES_BEFORE_SIGNAL && process.platform !== 'win32') {
      signalGroup(process.pid, 'SIGINT');
    }
  }, PATIENCE_MILLISECONDS);
}

/** Unlike `vm`'s `breakOnSigint`, this also reaches a loop in a timer or after an `await`. */
function terminateExecution(): void {
  if (!inspector) {
    inspector = new Session();
    inspector.connectToMainThread();
  }
  inspector.post('Runtime.terminateExecution');
}

function receive(command: Command): void {
  if (command.type === 'interrupt') return interrupt(command);
  if (command.type === 'run') return parentPort!.postMessage(command);
  answers.postMessage(command);
  Atomics.add(shared, SLOTS.answers, 1);
  Atomics.notify(shared, SLOTS.answers);
}

const endWithKernel = (): void => signalGroup(process.pid, 'SIGKILL');
createInterface({ input: new Socket({ fd: COMMAND_FD, writable: false }) })
  .on('line', line => receive(JSON.parse(line)))
  .on('error', endWithKernel)
  .on('close', endWithKernel);
