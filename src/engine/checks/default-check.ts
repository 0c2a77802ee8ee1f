import {
  findMismatch,
  findOutputDifference,
  showValue,
  wordMismatch,
  wordOutputDifference,
  type FunctionNode,
  type Value,
} from '../../graders';
import type { SolutionRun } from '../solutions';
import { wordNotDefined } from './blame';
import type { CheckRun, Finding } from './check-run';

/** Undefined when the answer agrees with any solution; else how it differs from the first. */
export async function compareWithSolutions(
  check: CheckRun,
  tolerance?: number,
): Promise<Finding | undefined> {
  const { solutions } = check.attempt.exercise;
  let first: Finding | undefined;
  for (const snippet of solutions.length ? solutions : [undefined]) {
    const solution = await check.solution(snippet);
    const finding = solution.outcome.hasValue
      ? await compareResult(check, await solution.result(), tolerance)
      : await compareEffects(check, solution, tolerance);
    if (!finding) return undefined;
    first ??= finding;
  }
  return first;
}

export async function compareResult(
  check: CheckRun,
  expected: Value,
  tolerance?: number,
): Promise<Finding | undefined> {
  const finding = compareValues(check, await check.result(), expected, tolerance);
  const { outcome, transcript } = check.subject;
  if (!finding || outcome.hasValue) return finding;
  const printed = transcript.streams.stdout.trim();
  const shown = typeof expected === 'string' ? expected : showValue(expected, check.words.dialect);
  const printsIt = printed.replace(/[\s'"]/g, '') === shown.replace(/[\s'"]/g, '');
  return { message: check.words.say(printed && printsIt ? 'printedResult' : 'noResult') };
}

async function compareEffects(
  check: CheckRun,
  solution: SolutionRun,
  tolerance?: number,
): Promise<Finding | undefined> {
  for (const name of solution.outcome.names ?? []) {
    const expected = await solution.variable(name);
    if (expected === undefined) continue;
    const actual = await check.workspace.variable(name);
    if (actual === undefined) return { message: await wordNotDefined(check, name) };
    const finding = compareValues(check, actual, expected, tolerance, name);
    if (finding) return finding;
  }
  const difference = findOutputDifference(
    check.subject.transcript.streams.stdout,
    solution.transcript.streams.stdout,
  );
  return difference && { message: wordOutputDifference(difference, check.words) };
}

function compareValues(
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
