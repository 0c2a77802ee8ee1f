import { defineGlobals } from './globals';
import { EXPOSE, IMPORT } from './names';

type Field = [name: string, value: unknown];
type Reader = (instance: object) => (Field | false)[];

const readers = new WeakMap<object, Reader>();
const EXPOSURE = new RegExp(`;static \\{ \\${EXPOSE}\\(.*?\\]\\); \\}`, 'g');

/** Serves the code that `adapt` adds, and keeps that code out of a function's text. */
export function supportAdaptedCode(): void {
  defineGlobals({
    [EXPOSE]: (made: { prototype: object }, reader: Reader) => readers.set(made.prototype, reader),
  });
  const { toString } = Function.prototype;
  Function.prototype.toString = function (this: unknown): string {
    const text: string = Reflect.apply(toString, this, []);
    return text.replace(EXPOSURE, '').replaceAll(`${IMPORT}(`, 'import(');
  };
}

export function privateFields(instance: object): Field[] {
  const fields: Field[] = [];
  for (let holder = instance; (holder = Object.getPrototypeOf(holder));) {
    fields.unshift(...(readers.get(holder)?.(instance) ?? []).filter(field => field !== false));
  }
  return fields;
}
