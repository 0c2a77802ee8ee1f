import type { Storage, Value, VectorNode } from './model';
import { numberValue } from './numbers';

const VIEWS = {
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  i64: BigInt64Array,
  u64: BigUint64Array,
  f32: Float32Array,
  f64: Float64Array,
} satisfies Record<Storage, unknown>;

export function numbersOf({ storage, data }: VectorNode): ArrayLike<number | bigint> {
  const View = VIEWS[storage];
  const size = View.BYTES_PER_ELEMENT;
  const bytes = data.byteOffset % size ? new Uint8Array(data) : data;
  return new View(bytes.buffer as ArrayBuffer, bytes.byteOffset, Math.floor(bytes.length / size));
}

export function cellsOf(vector: VectorNode, limit = Infinity): Value[] {
  const numbers = numbersOf(vector);
  const length = Math.min(numbers.length, limit);
  return Array.from({ length }, (_, at) => numberValue(numbers[at]));
}
