import { globalHolders, sealWorker } from '../../browser/seal';

/** The globals of the language and of Node. The bundler fills them in. */
declare const ETUDE_NODE_GLOBALS: readonly string[];

/** Libraries that were built for a browser look for this one. */
const ALSO_KEPT = ['self', 'constructor'];

export function defineGlobals(globals: object): void {
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }
}

export function defineLazily(holder: object, name: string, make: () => unknown): void {
  const settle = (value: unknown): unknown => {
    Object.defineProperty(holder, name, { value, configurable: true, writable: true });
    return value;
  };
  Object.defineProperty(holder, name, {
    get: () => settle(make()),
    set: settle,
    configurable: true,
  });
}

/** Leaves the names that Node has, so that a forgotten `name` or `origin` is an error here too. */
export function trimGlobals(): void {
  sealWorker();
  const kept = new Set([...ETUDE_NODE_GLOBALS, ...ALSO_KEPT]);
  for (const holder of globalHolders()) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (!kept.has(name)) Reflect.deleteProperty(holder, name);
      // A cell's scope knows the host's names by their being the global object's own.
      else if (!Object.hasOwn(globalThis, name) && name !== 'constructor') {
        defineGlobals({ [name]: Reflect.get(globalThis, name) });
      }
    }
  }
}
