import { isKind, isNode, type Value } from '../../../graders';

export function isCallable(value: Value | undefined): value is Value {
  if (isKind(value, 'function')) return value.type !== 'generator';
  if (isKind(value, 'record')) return value.methods?.includes('__call__') ?? false;
  return isNode(value) && /^(ufunc|_ArrayFunctionDispatcher)$/.test(value.type);
}
