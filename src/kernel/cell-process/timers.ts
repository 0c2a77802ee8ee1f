import timers from 'node:timers';

type Callback = (...args: unknown[]) => unknown;

/**
 * Drops the timers of a cell that was interrupted, which is what ends an async function that
 * loops and sleeps. An unref'd timer is some library's housekeeping, and is left alone.
 */
export function dropTimersWhen(isInterrupted: () => boolean): void {
  for (const name of ['setTimeout', 'setInterval', 'setImmediate'] as const) {
    const guarded = new Proxy(timers[name], {
      apply: (start, _, [callback, ...rest]: unknown[]) => {
        const guard = function (this: NodeJS.Timeout, ...args: unknown[]): void {
          const isDropped = isInterrupted() && (name === 'setImmediate' || this.hasRef());
          if (isDropped) timers.clearTimeout(this);
          else (callback as Callback).apply(this, args);
        };
        return Reflect.apply(start, timers, [
          typeof callback === 'function' ? guard : callback,
          ...rest,
        ]);
      },
    });
    for (const holder of [globalThis, timers]) Object.assign(holder, { [name]: guarded });
  }
  for (const name of ['setTimeout', 'setImmediate'] as const) {
    const guarded = new Proxy(timers.promises[name], {
      apply: async (wait, _, args) => {
        const value = await Reflect.apply(wait, undefined, args);
        return isInterrupted() ? new Promise(() => {}) : value;
      },
    });
    Object.assign(timers.promises, { [name]: guarded });
  }
}
