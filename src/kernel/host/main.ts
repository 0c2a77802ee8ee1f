/**
 * Runs the engine for one notebook, in its folder: `host.js KERNEL_PID` for an ipykernel, and
 * `host.js` for the server extension.
 */
import { Console } from 'node:console';

import { LessonService } from '../lesson-service';
import { Exchange } from './exchange';
import { decode, encode, type ToRelay } from './protocol';

const ORPHAN_CHECK_MILLISECONDS = 1000;

const kernelPid = Number(process.argv[2]);
const service = new LessonService(process.cwd());
let exchange: Exchange | undefined;
let unread = '';

function write(message: ToRelay): void {
  process.stdout.write(encode(message));
}

function receive(line: string): void {
  const message = decode(line);
  if (message.type === 'request') {
    exchange = new Exchange(service, write, message.executionCount);
    // With no reply to give, only ending frees the relay.
    exchange.serve(message.request, message.canAsk).catch(fail);
  } else if (message.type === 'answer') exchange?.answer(message.line);
  else exchange?.stop();
}

function end(status = 0): void {
  void service.dispose().finally(() => process.exit(status));
}

function fail(error: unknown): void {
  console.error(error);
  end(1);
}

// Standard output is the relay's.
globalThis.console = new Console(process.stderr);
process.on('unhandledRejection', error => console.error(error));
process.on('SIGTERM', () => end());
process.stdout.on('error', () => end());
process.stdin
  .setEncoding('utf8')
  .on('data', (chunk: string) => {
    const lines = chunk.split('\n');
    lines[0] = unread + lines[0];
    unread = lines.pop()!;
    lines.forEach(receive);
  })
  .on('close', () => end());

// The pipe stays open after the kernel's end if a plain cell has forked.
if (kernelPid && process.platform !== 'win32') {
  setInterval(() => process.ppid === kernelPid || end(), ORPHAN_CHECK_MILLISECONDS).unref();
}
