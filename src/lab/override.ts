import { DisposableDelegate, type IDisposable } from '@lumino/disposable';

// JupyterLab has no hooks for hiding a cell for good, and only one extension may provide the
// cell executor. Each place where Etude steps in front of Jupyter's own code goes through here.

/** Gives `target` a property of its own, until the result is disposed. */
export function override<Target extends object>(
  target: Target,
  name: keyof Target,
  descriptor: PropertyDescriptor,
): IDisposable {
  const own = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { configurable: true, ...descriptor });
  return new DisposableDelegate(() => {
    if (own) Object.defineProperty(target, name, own);
    else delete target[name];
  });
}

/** Replaces a method by one that is built around it. */
export function wrap<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  around: (original: Target[Name]) => Target[Name],
): IDisposable {
  const original = (target[name] as (...args: unknown[]) => unknown).bind(target) as Target[Name];
  return override(target, name, { value: around(original), writable: true });
}
