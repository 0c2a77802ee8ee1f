import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

const guards: ((error: unknown) => void)[] = [];

/** Sends errors that nothing caught to the innermost `guard`. */
export function catchStrayErrors(): void {
  const onError = (error: unknown): void => guards.at(-1)?.(error);
  process.on('uncaughtException', onError).on('unhandledRejection', onError);
}

export async function guard<T>(work: () => Promise<T>): Promise<T> {
  let onStray!: (error: unknown) => void;
  try {
    return await new Promise<T>((resolve, reject) => {
      guards.push((onStray = reject));
      // One more turn, in which a rejection that nobody handled comes to light.
      work().then(value => nextTurn(value).then(resolve), reject);
    });
  } finally {
    guards.splice(guards.indexOf(onStray), 1);
  }
}

export function trackCallbacks(): (seconds: number) => Promise<void> {
  const before = pendingCount();
  return async seconds => {
    if (!seconds) return;
    const deadline = performance.now() + seconds * 1000;
    await nextTurn();
    while (pendingCount() > before && performance.now() < deadline) {
      await sleep(2);
      await nextTurn();
    }
  };
}

export function isTimer(value: unknown): boolean {
  const name =
    typeof value === 'object' && value && Object.getPrototypeOf(value)?.constructor?.name;
  return (name === 'Timeout' || name === 'Immediate') && 'hasRef' in (value as object);
}

/** Timers and requests end by themselves; servers and sockets do not. */
function pendingCount(): number {
  return process.getActiveResourcesInfo().filter(kind => /^Timeout$|Req/.test(kind)).length;
}
