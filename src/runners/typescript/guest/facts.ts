/** What there was to see where an error came up. The engine draws the conclusions. */
import type { Raised } from '../../../engine';
import type { Sketch } from '../../../graders';
import type { SourceFrame } from '../cells/sources';

/** Only top-level variables can be seen; a function's own are gone with its call. */
export interface Witness {
  names(): string[];
  read(name: string): unknown;
  /** The files in and below the working folder. */
  files(): string[];
}

const MAX_WORDS = 2000;
const MAX_LINE = 500;
const STEP = /\.[\p{ID_Continue}$]+|\[(?:[\w$]+|"[^"\\]*"|'[^'\\]*')\]/gu;
const PATH = new RegExp(
  `(?<![\\p{ID_Continue}$.])(?=([\\p{ID_Start}_$][\\p{ID_Continue}$]*)((?:${STEP.source})*))`,
  'gu',
);

type Found = { readonly value: unknown } | undefined;

export function gatherFacts(error: Error, frame: SourceFrame, witness: Witness): Raised['facts'] {
  const { filename, line, column, text } = frame;
  const place = { filename, line, column };
  try {
    const names = witness.names();
    const variable = (name: string): Found =>
      names.includes(name) ? { value: witness.read(name) } : member(globalThis, name);
    // Variables are properties of the global object too, except those that hide one of its own.
    const isBuiltIn = (name: string): boolean =>
      !names.includes(name) || !Object.is(witness.read(name), member(globalThis, name)?.value);
    return {
      ...place,
      inLibrary: /\n +at (.*)/.exec(error.stack ?? '')?.[1].includes('node_modules'),
      names: names.slice(0, MAX_WORDS),
      builtIns: Object.getOwnPropertyNames(globalThis).filter(isBuiltIn),
      values: Object.fromEntries(sketchesOn(text.slice(0, MAX_LINE), variable)),
      available: 'code' in error && error.code === 'ENOENT' ? witness.files() : undefined,
    };
  } catch {
    // A proxy may throw at any touch.
    return place;
  }
}

function* sketchesOn(text: string, variable: (name: string) => Found): Generator<[string, Sketch]> {
  for (const [, name, steps] of text.matchAll(PATH)) {
    let [path, found] = [name, variable(name)];
    for (const step of steps.match(STEP) ?? []) {
      if (!found) break;
      yield [path, sketchOf(found.value)];
      const key = keyOf(step, variable);
      [path, found] = [path + step, key === undefined ? undefined : member(found.value, key)];
    }
    if (found) yield [path, sketchOf(found.value)];
  }
}

function keyOf(step: string, variable: (name: string) => Found): string | undefined {
  if (step.startsWith('.')) return step.slice(1);
  const inner = step.slice(1, -1);
  if (/^['"]/.test(inner)) return inner.slice(1, -1);
  const key = /^\d/.test(inner) ? inner : variable(inner)?.value;
  return typeof key === 'string' || typeof key === 'number' ? String(key) : undefined;
}

/** Never through a getter, which would run the learner's code. */
function member(owner: unknown, key: string): Found {
  for (const holder of chainOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(holder, key);
    if (property) return 'value' in property ? { value: property.value } : undefined;
  }
  return undefined;
}

function chainOf(value: unknown): object[] {
  const chain: object[] = [];
  let holder = value === null || value === undefined ? null : Object(value);
  for (; holder && chain.length < 20; holder = Object.getPrototypeOf(holder)) chain.push(holder);
  return chain;
}

function sketchOf(value: unknown): Sketch {
  if (value === null) return { type: 'null' };
  if (typeof value === 'string') return { type: 'string', length: value.length };
  if (Array.isArray(value)) return { type: 'Array', length: value.length };
  if (typeof value === 'number' && Number.isFinite(value)) return { type: 'number', number: value };
  if (typeof value !== 'object' && typeof value !== 'function') return { type: typeof value };
  const holders = chainOf(value).slice(ArrayBuffer.isView(value) ? 1 : 0);
  const members = holders.flatMap(one => Object.getOwnPropertyNames(one).slice(0, MAX_WORDS));
  const maker = member(member(value, 'constructor')?.value, 'name')?.value;
  const type = typeof value === 'object' && typeof maker === 'string' ? maker : typeof value;
  return { type, members };
}
