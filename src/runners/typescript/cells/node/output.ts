import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import type { RealmHost } from '../types';

/** Turns whatever is printed into stream events, at once. */
export function captureOutput(emit: RealmHost['emit']): void {
  const [stdout, stderr] = (['stdout', 'stderr'] as const).map(name => {
    const stream = capturingStream(text => emit({ output_type: 'stream', name, text }));
    Object.assign(stream, { fd: name === 'stdout' ? 1 : 2 });
    Object.defineProperty(process, name, { value: stream, configurable: true, enumerable: true });
    return stream;
  });
  // Errors are not ignored, so that an `emit` which throws can end a flood.
  const captured = new Console({ stdout, stderr, colorMode: false, ignoreErrors: false });
  Object.assign(console, captured);
}

function capturingStream(print: (text: string) => void): Writable {
  const decoder = new StringDecoder();
  // Writable's queue would stay locked for good if an interrupt landed inside a write.
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const text = typeof chunk === 'string' ? chunk : decoder.write(chunk);
    if (text) print(text);
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
  const stream = new Writable({ autoDestroy: false });
  // As with Node's own, a pipeline that ends here must not close it.
  const end = (...args: unknown[]): Writable => {
    const [chunk] = args;
    write(typeof chunk === 'string' || chunk instanceof Uint8Array ? chunk : '', args.at(-1));
    process.nextTick(() => stream.emit('finish'));
    return stream;
  };
  return Object.assign(stream, { write, end });
}
