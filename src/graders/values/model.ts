/**
 * The neutral form in which every runner describes its values. It is a graph: a node may be
 * shared, or hold itself. A bare number is an integer when it is a safe one.
 */
export type Value = null | boolean | number | string | ValueNode;

export type ValueNode =
  | MissingNode
  | NumberNode
  | DateNode
  | ListNode
  | SetNode
  | MapNode
  | RecordNode
  | VectorNode
  | FunctionNode
  | OpaqueNode
  | ProxyNode;

interface Typed {
  /** The language's own name for the value's type. */
  readonly type: string;
  /** Types of one family can be equal, as a Counter and a dict are. By default, `type`. */
  readonly family?: string;
  /** Names the real object, for the runner that described it. */
  readonly handle?: number;
}

/** A second kind of nothing beside null, such as `undefined`. */
export interface MissingNode extends Typed {
  readonly kind: 'missing';
}

/** A number that JSON cannot carry as it is: huge, not finite, or a float with a whole value. */
export interface NumberNode extends Typed {
  readonly kind: 'number';
  readonly text: string;
  readonly integer: boolean;
}

export interface DateNode extends Typed {
  readonly kind: 'date';
  /** ISO 8601; in UTC when the value has a time zone. */
  readonly text: string;
}

export interface ListNode extends Typed {
  readonly kind: 'list';
  readonly items: readonly Value[];
}

export interface SetNode extends Typed {
  readonly kind: 'set';
  readonly items: readonly Value[];
}

export interface MapNode extends Typed {
  readonly kind: 'map';
  readonly keys: readonly Value[];
  readonly items: readonly Value[];
}

/** A plain object, or an instance of a class. */
export interface RecordNode extends Typed {
  readonly kind: 'record';
  readonly keys: readonly string[];
  readonly items: readonly Value[];
  readonly methods?: readonly string[];
  /** In a copy sent to another runner: the proxy that takes calls of its methods. */
  readonly proxy?: number;
}

export const STORAGES = [
  'i8',
  'u8',
  'i16',
  'u16',
  'i32',
  'u32',
  'i64',
  'u64',
  'f32',
  'f64',
] as const;
export type Storage = (typeof STORAGES)[number];

/** Numbers in one little-endian buffer. */
export interface VectorNode extends Typed {
  readonly kind: 'vector';
  readonly storage: Storage;
  readonly data: Uint8Array;
}

export interface FunctionNode extends Typed {
  readonly kind: 'function';
  readonly name: string;
  readonly code: string;
  /** In a copy sent to another runner: the proxy that takes its calls. */
  readonly proxy?: number;
}

/** A value known only by its text, such as a regular expression. */
export interface OpaqueNode extends Typed {
  readonly kind: 'opaque';
  readonly text: string;
}

/** An object that lives in the engine. Each of its `keys` is fetched when first read. */
export interface ProxyNode extends Typed {
  readonly kind: 'proxy';
  readonly proxy: number;
  readonly keys: readonly string[];
}

export const UNDEFINED: MissingNode = { kind: 'missing', type: 'undefined' };

export function isNode(value: Value | undefined): value is ValueNode {
  return typeof value === 'object' && value !== null;
}

export function isKind<Kind extends ValueNode['kind']>(
  value: Value | undefined,
  kind: Kind,
): value is Extract<ValueNode, { kind: Kind }> {
  return isNode(value) && value.kind === kind;
}

export function isNothing(value: Value | undefined): boolean {
  return value === undefined || value === null || (isNode(value) && value.type === 'undefined');
}

/** A value is too large or too tangled to judge in reasonable time. */
export class ValueTooLarge extends Error {}

export function listOf(items: readonly Value[]): ListNode {
  return { kind: 'list', type: 'list', items };
}

export function recordOf(fields: Readonly<Record<string, Value>>, type = 'Object'): RecordNode {
  return { kind: 'record', type, keys: Object.keys(fields), items: Object.values(fields) };
}
