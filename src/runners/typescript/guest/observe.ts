/** Calls a function on copies of its arguments, and reports what became of both. */
import type { Command, Outcome } from '../../../engine';
import type { CellRealm } from '../cells/realm';
import { CannotCopy, copyArguments, type Class } from './copies';
import { describe, type Describing } from './describe';
import type { SeededRandom } from './random';
import { revive, type Reviving } from './revive';
import { isThenable } from './sequence';

interface Surroundings {
  readonly realm: Pick<CellRealm, 'names' | 'read'>;
  readonly random: SeededRandom;
  readonly how: Describing & Reviving;
  guard<T>(work: () => Promise<T>): Promise<T>;
}

/** A generator may never end, so it is known by its start. */
const MAX_YIELDED = 1000;

export function observe(
  { name, args, seed }: Extract<Command, { op: 'observe' }>,
  { realm, random, how, guard }: Surroundings,
): Outcome | Promise<Outcome> {
  const instances = args.nodes.filter(node => node.kind === 'record' && node.methods);
  let values: unknown[];
  try {
    values = copyArguments(revive(args, how) as unknown[], {
      privateFields: how.privateFields,
      foreign: new Set(instances.map(node => node.type)),
      classNamed: type => findClass(type, realm),
    });
  } catch (error) {
    if (error instanceof CannotCopy) return { value: describe(error.message, how) };
    throw error;
  }

  const report = (result: unknown, yielded: boolean, promised: boolean): Outcome => ({
    value: describe([result, yielded, ...values], how),
    promised,
    usedRandom: random.used,
  });
  const finish = (result: unknown, promised: boolean): Outcome =>
    isIterator(result, Symbol.iterator)
      ? report(firstOf(result as Iterable<unknown>), true, promised)
      : report(result, false, promised);

  random.reseed(seed);
  random.used = false;
  const callee = realm.read(name) as (...all: unknown[]) => unknown;
  const result: unknown = /^class\b/.test(Function.prototype.toString.call(callee))
    ? Reflect.construct(callee, values)
    : callee(...values);
  if (isThenable(result)) return guard(async () => finish(await result, true));
  if (!isIterator(result, Symbol.asyncIterator)) return finish(result, false);
  return guard(async () => {
    const items: unknown[] = [];
    for await (const item of result as AsyncIterable<unknown>) {
      if (items.push(item) >= MAX_YIELDED) break;
    }
    return report(items, true, true);
  });
}

function isIterator(value: unknown, protocol: symbol): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return protocol in value && 'next' in value && typeof value.next === 'function';
}

function firstOf(iterator: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  for (const item of iterator) if (items.push(item) >= MAX_YIELDED) break;
  return items;
}

/** A variable may be the class, an instance of it, or a module that exports it. */
function findClass(type: string, realm: Surroundings['realm']): Class | undefined {
  for (const name of [type, ...realm.names()]) {
    if (!realm.names().includes(name)) continue;
    const value = Object(realm.read(name));
    const found = [value, value.constructor, value[type]].find(
      one => typeof one === 'function' && one.name === type,
    );
    if (found) return found;
  }
  return undefined;
}
