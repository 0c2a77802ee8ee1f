import {
  explainMismatch,
  findMismatch,
  wordMismatch,
  wordTabularDifference,
  type FunctionNode,
  type Value,
} from '../../graders';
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
  if (!mismatch) return undefined;
  const tabular = explainMismatch(mismatch, { tolerance, sameCode });
  const message = tabular
    ? wordTabularDifference(tabular.difference, words, variable, tabular.path)
    : wordMismatch(mismatch, words, variable);
  return { message };
}
