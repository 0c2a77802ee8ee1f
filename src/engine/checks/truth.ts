import { isKind, isNode, isNumeric, toNumber, type Value } from '../../graders';
import { Verdict } from '../grade';
import { HANDLES } from '../runner';
import { Raise } from '../states/signals';
import { blameForError } from './blame';
import type { CheckRun } from './check-run';

/** Calls one of the check's own functions. An error in it counts as one in the check. */
export async function callBack(
  check: CheckRun,
  callback: Value | undefined,
  args: readonly Value[],
): Promise<Value> {
  if (!isKind(callback, 'function') || callback.handle === undefined) {
    throw new Raise('TypeError', 'A function was expected.');
  }
  const { error, value } = await check.workspace.invoke(callback, args);
  if (error) throw new Verdict(await blameForError(check, error));
  return value;
}

/** Whether a test holds. A function is asked about the learner's result. */
export async function holds(check: CheckRun, test: Value | undefined): Promise<boolean> {
  if (!isKind(test, 'function')) return isTruthy(check, test);
  const result = check.workspace.remote.handle(HANDLES.result);
  return isTruthy(check, await callBack(check, test, [result]));
}

/** By the rules of the check's own language. */
export function isTruthy({ words }: CheckRun, value: Value | undefined): boolean {
  if (isNumeric(value)) {
    const number = toNumber(value);
    return number !== 0 && (words.dialect === 'python' || !Number.isNaN(number));
  }
  if (!isNode(value)) return Boolean(value);
  if (value.kind === 'missing') return false;
  if (words.dialect === 'javascript') return true;
  return value.kind === 'list' || value.kind === 'set' || value.kind === 'map'
    ? value.items.length > 0
    : true;
}
