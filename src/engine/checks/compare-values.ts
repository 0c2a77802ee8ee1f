import { findMismatch, wordMismatch, type FunctionNode, type Value } from '../../graders';
import type { CheckRun, Finding } from './check-run';

export function compareValues(
  { attempt, words }: CheckRun,
  actual: Value,
  expected: Value,
  tolerance?: number,
  variable?: string,
): Finding | undefined {
  const tokens = ({ code }: FunctionNode): string =>
    code.replace(
      new RegExp(`${attempt.traits.commentOrString.source}|\\s+|;`, 'g'),
      (text, comment?: string) => (comment || /^[\s;]/.test(text) ? '' : `"${text.slice(1, -1)}"`),
    );
  const sameCode = (one: FunctionNode, other: FunctionNode): boolean =>
    tokens(one) === tokens(other);
  const mismatch = findMismatch(actual, expected, { tolerance, sameCode });
  return mismatch && { message: wordMismatch(mismatch, words, variable) };
}
