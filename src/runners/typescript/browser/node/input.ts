import { EventEmitter, once } from 'node:events';
import { Readable } from 'node:stream';

import type { RealmHost } from '../../cells/types';

type ReadLine = RealmHost['readLine'];

/** `process.stdin`, which asks for a line only when one is wanted. */
export function createStdin(readLine: ReadLine): Readable {
  const stdin = new Readable({ highWaterMark: 0, read: () => void setImmediate(feed) });
  function feed(): void {
    if (stdin.destroyed) return;
    if (!stdin.readableFlowing && !stdin.listenerCount('readable')) {
      return void stdin.once('resume', () => setImmediate(feed));
    }
    const line = nextLine(readLine);
    stdin.push(line === null ? null : `${line}\n`);
  }
  return stdin;
}

/** `node:readline`, over `process.stdin` or any other stream. */
export function createReadline(stdin: Readable, readLine: ReadLine): object {
  const createInterface = (options: Readable | { input: Readable }): Lines => {
    const input = 'input' in options ? options.input : options;
    return new Lines(input === stdin ? typedLines(readLine) : linesOf(input), readLine);
  };
  return { createInterface, Interface: Lines };
}

class Lines extends EventEmitter {
  closed = false;
  private promptText = '> ';

  constructor(
    private readonly lines: AsyncGenerator<string>,
    private readonly readLine: ReadLine,
  ) {
    super();
    this.on('newListener', event => {
      if (event === 'line' && !this.listenerCount('line')) setImmediate(() => void this.pump());
    });
  }

  question(prompt: string, ...rest: unknown[]): Promise<string> | void {
    const answer = Promise.resolve().then(() => this.readLine(String(prompt), false));
    const callback = rest.at(-1);
    if (typeof callback !== 'function') return answer;
    void answer.then(line => callback(line));
  }

  setPrompt(text: string): void {
    this.promptText = text;
  }

  prompt(): void {
    process.stdout.write(this.promptText);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.emit('close');
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    while (!this.closed) {
      const { done, value } = await this.lines.next();
      if (done) this.close();
      else yield value;
    }
  }

  private async pump(): Promise<void> {
    for await (const line of this) {
      this.emit('line', line);
      await new Promise(resolve => setImmediate(resolve));
    }
  }
}

async function* typedLines(readLine: ReadLine): AsyncGenerator<string> {
  for (let line; (line = nextLine(readLine)) !== null;) yield line;
}

/** A file is in memory already, so it is read whole. */
async function* linesOf(input: Readable): AsyncGenerator<string> {
  let text = '';
  input.setEncoding('utf8').on('data', chunk => (text += chunk));
  await once(input, 'end');
  if (text) yield* text.replace(/\r?\n$/, '').split(/\r?\n/);
}

/** Null at the end of the input. */
function nextLine(readLine: ReadLine): string | null {
  try {
    return readLine('', false);
  } catch {
    return null;
  }
}
