import { aroundDifference } from './wording/mismatch';
import { sentences } from './wording/markdown';
import type { Wording } from './wording/wording';

/** The first line at which two printed texts part; a side that has ended has no line. */
export interface OutputDifference {
  readonly line: number;
  readonly actual?: string;
  readonly expected?: string;
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

/** What nobody can see is no difference: spaces that end a line, and empty lines at the end. */
export function findOutputDifference(
  actualText: string,
  expectedText: string,
): OutputDifference | undefined {
  const [actual, expected] = [actualText, expectedText].map(text =>
    linesOf(text.trimEnd()).map(line => line.trimEnd()),
  );
  for (let at = 0; at < Math.max(actual.length, expected.length); at++) {
    if (actual[at] !== expected[at]) {
      return { line: at + 1, actual: actual.at(at), expected: expected.at(at) };
    }
  }
  return undefined;
}

export function wordOutputDifference(difference: OutputDifference, words: Wording): string {
  const { line, actual, expected } = difference;
  if (actual === undefined) {
    return sentences(
      line === 1 ? words.say('printedNothing') : words.say('printedTooFew', { line: line - 1 }),
      words.conceal ? '' : words.say('printedNext', { expected: words.value(expected!) }),
    );
  }
  if (expected === undefined) {
    return words.say('printedTooMany', { line, actual: words.value(actual) });
  }
  if (words.conceal)
    return words.say('printedLineConcealed', { line, actual: words.value(actual) });
  const [found, wanted] = aroundDifference(actual, expected).map(text => words.value(text));
  return words.say('printedLine', { line, actual: found, expected: wanted });
}
