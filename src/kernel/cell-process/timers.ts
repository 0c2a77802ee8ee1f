import timers from 'node:timers';

type Callback = (...args: unknown[]) => unknown;

const { setImmediate, clearImmediate, clearTimeout } = timers;

/**
 * Drops the timers of a cell that was interrupted, which is what ends an async function that
 * loops and sleeps. An unref'd timer is some library's housekeeping, and is left alone.
 */
export class TimerGuard {
  private readonly immediates = new Set<NodeJS.Immediate>();

  constructor(private readonly isInterrupted: () => boolean) {
    for (const name of ['setTimeout', 'setInterval', 'setImmediate'] as const) {
      const guarded = new Proxy(timers[name], {
        apply: (start, _, [callback, ...rest]: unknown[]) => {
          const guard =
            typeof callback === 'function' ? this.guard(callback as Callback) : callback;
          const timer = Reflect.apply(start, timers, [guard, ...rest]);
          if (name === 'setImmediate') this.immediates.add(timer);
          return timer;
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

  /** Unwinding one immediate loses the rest of its batch, and Node would spin waiting for them. */
  clearLostImmediates(): void {
    const suspects = [...this.immediates];
    setImmediate(() => {
      for (const immediate of suspects) {
        if (this.immediates.delete(immediate)) clearImmediate(immediate);
      }
    });
  }

  private guard(callback: Callback): Callback {
    const { immediates, isInterrupted } = this;
    return function (this: NodeJS.Timeout & NodeJS.Immediate, ...args: unknown[]): void {
      const isImmediate = immediates.delete(this);
      if (isInterrupted() && (isImmediate || this.hasRef())) clearTimeout(this);
      else callback.apply(this, args);
    };
  }
}
