import { isKind, type Dialect, type Value } from '../values/model';
import { shorten, showValue } from '../values/show';

export interface Call {
  readonly name: string;
  readonly positional: readonly Value[];
  readonly keywords: ReadonlyMap<string, Value>;
}

/** All that a function was seen to do in one call. */
export interface Behaviour {
  readonly error?: { readonly name: string; readonly message: string };
  /** With `yielded`, a list of the first values. */
  readonly result: Value;
  readonly yielded: boolean;
  readonly promised: boolean;
  readonly usedRandom: boolean;
  readonly printed: string;
  /** Its copies of the arguments afterwards, in the order of `argumentsOf`. */
  readonly after: readonly Value[];
}

const WIDTH = 240;
const FUNCTION_WIDTH = 60;

export function argumentsOf({ positional, keywords }: Call): Value[] {
  return [...positional, ...keywords.values()];
}

/** As the learner could type it to try it out, shortened. Plain text. */
export function showCall({ name, positional, keywords }: Call, dialect: Dialect): string {
  const shown = [
    ...positional.map(value => showArgument(value, dialect)),
    ...[...keywords].map(([keyword, value]) => `${keyword}=${showArgument(value, dialect)}`),
  ];
  return `${name}(${shorten(shown.join(', '), WIDTH)})`;
}

function showArgument(value: Value, dialect: Dialect): string {
  if (!isKind(value, 'function')) return showValue(value, dialect);
  if (value.name && value.name !== '<lambda>') return value.name;
  return shorten(value.code.replace(/\s+/g, ' ').trim(), FUNCTION_WIDTH) || 'lambda …';
}
