import readline from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import type { RealmHost } from '../types';

type ReadLine = RealmHost['readLine'];

/** Feeds `process.stdin` and `node:readline` from the host, a line at a time and on demand. */
export function captureInput(readLine: ReadLine): void {
  const stdin = new Readable({
    highWaterMark: 0,
    // Deferred, so that a reader who has had enough can stop before the next prompt.
    read: () => void setImmediate(feed),
  });
  function feed(): void {
    if (stdin.destroyed) return;
    if (stdin.readableFlowing || stdin.listenerCount('readable')) stdin.push(nextLine(readLine));
    else stdin.once('resume', () => setImmediate(feed));
  }
  Object.defineProperty(process, 'stdin', { value: stdin, configurable: true, enumerable: true });

  for (const module of [readline, readline.promises]) {
    const create = module.createInterface as (...args: unknown[]) => readline.Interface;
    const createInterface = (...args: [{ input?: unknown }?, unknown?]): readline.Interface => {
      if ((args[0]?.input ?? args[0]) !== stdin) return create(...args);
      const input = new PassThrough();
      const options = args[0] === stdin ? { output: args[1] } : args[0];
      return askOnDemand(create({ ...options, input, terminal: false }), input, readLine);
    };
    Object.assign(module, { createInterface });
  }
}

/** An interface reads ahead, but a notebook must show a prompt only when a line is wanted. */
function askOnDemand(
  lines: readline.Interface,
  input: PassThrough,
  readLine: ReadLine,
): readline.Interface {
  let isClosed = false;
  const pump = (): void => {
    if (isClosed || !lines.listenerCount('line')) return;
    const line = nextLine(readLine);
    if (line === null) input.end();
    else input.write(line, () => setImmediate(pump));
  };
  lines.on('close', () => (isClosed = true));
  lines.on('newListener', event => {
    if (event === 'line' && !lines.listenerCount('line')) setImmediate(pump);
  });
  const question = (prompt: string, ...rest: unknown[]): Promise<string> | void => {
    const answer = Promise.resolve().then(() => readLine(String(prompt), false));
    const callback = rest.at(-1);
    if (typeof callback !== 'function') return answer;
    void answer.then(line => callback(line));
  };
  return Object.assign(lines, { question });
}

/** Null at the end of the input. */
function nextLine(readLine: ReadLine): string | null {
  try {
    return `${readLine('', false)}\n`;
  } catch {
    return null;
  }
}
