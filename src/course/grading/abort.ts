import { addAbortListener } from 'node:events';

/** Rejects with the signal's reason at once, and leaves the work to itself. */
export async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  let listener: ReturnType<typeof addAbortListener> | undefined;
  try {
    await Promise.race([
      work,
      new Promise(resolve => (listener = addAbortListener(signal, resolve))),
    ]);
  } finally {
    listener?.[Symbol.dispose]();
  }
  signal.throwIfAborted();
  return work;
}
