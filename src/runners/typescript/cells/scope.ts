/** Absent from Node, but libraries test for them to tell where they are running. */
const TELLTALES = 'window document self location define module exports importScripts Deno Bun';

/**
 * The variables that cells share. They are properties of the global object, which the engine reads
 * as fast as any variable. A name that the host already has, such as `process` or `Map`, goes to
 * `shadows` instead, where only cells see it.
 */
export class Scope {
  readonly shadows: Record<string, unknown> = Object.create(null);
  private readonly reserved = new Set([
    ...Object.getOwnPropertyNames(globalThis),
    ...Object.getOwnPropertyNames(Object.prototype),
    ...TELLTALES.split(' '),
  ]);
  private readonly declared = new Set<string>();

  isReserved(name: string): boolean {
    return this.reserved.has(name);
  }

  has(name: string): boolean {
    return this.declared.has(name) && name in this.holderOf(name);
  }

  isConstant(name: string): boolean {
    return this.has(name) && !Object.getOwnPropertyDescriptor(this.holderOf(name), name)?.writable;
  }

  names(): string[] {
    return [...this.declared].filter(name => this.has(name));
  }

  /** What a cell would get for this name. */
  read(name: string): unknown {
    return Reflect.get(name in this.shadows ? this.shadows : globalThis, name);
  }

  declare(name: string, descriptor: PropertyDescriptor): void {
    const property = { ...descriptor, configurable: true, enumerable: true };
    Object.defineProperty(this.holderOf(name), name, property);
    this.declared.add(name);
  }

  private holderOf(name: string): object {
    return this.reserved.has(name) ? this.shadows : globalThis;
  }
}
