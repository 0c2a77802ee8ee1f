import {
  codeSpan,
  findOutputDifference,
  isKind,
  isNothing,
  showValue,
  wordOutputDifference,
  type OutputDifference,
} from '../../../graders';
import { alternativesOf } from '../../release/stand-in';
import type { Arguments } from '../arguments';
import type { CheckRun, Finding } from '../check-run';
import { ignoredNuances } from './options';

/** Undefined when the answer printed an expected text; else how it differs from the nearest. */
export async function findOutputFault(
  check: CheckRun,
  args: Arguments,
): Promise<Finding | undefined> {
  const { words, subject } = check;
  const printed = subject.transcript.streams.stdout;
  const ignored = ignoredNuances(args);
  let nearest: { difference: OutputDifference; text: string } | undefined;
  for await (const text of expectedTexts(check, args)) {
    const difference = findOutputDifference(printed, text, ignored);
    if (!difference) return undefined;
    if (!nearest || reach(difference) > reach(nearest.difference)) nearest = { difference, text };
  }
  if (!nearest) return args.misuse('needs "expected", or a solution that prints something');

  if (!printed.trim() && subject.outcome.hasValue) {
    const result = await check.result();
    const text = typeof result === 'string' ? result : showValue(result, words.dialect);
    if (!findOutputDifference(text, nearest.text, ['case', 'spacing', 'punctuation'])) {
      const print = codeSpan(words.dialect === 'python' ? 'print()' : 'console.log()');
      return { message: words.say('resultNotPrinted', { actual: words.value(result), print }) };
    }
  }
  return { message: wordOutputDifference(nearest.difference, words) };
}

/** How far the output gets before it differs; a line with only a nuance is nearly right. */
function reach({ line, nuances }: OutputDifference): number {
  return line + (nuances ? 0.5 : 0);
}

/** One at a time, so that an alternative solution runs only if it is needed. */
async function* expectedTexts(check: CheckRun, args: Arguments): AsyncGenerator<string> {
  const expected = args.value('expected');
  if (isNothing(expected)) {
    for (const snippet of alternativesOf(check.attempt.exercise)) {
      const text = (await check.solution(snippet)).printed;
      if (text.trim()) yield text;
    }
    return;
  }
  const lines = isKind(expected, 'list') ? expected.items : [expected];
  if (!lines.every(line => typeof line === 'string')) {
    args.misuse('needs text, or a list of lines of text, as "expected"');
  }
  yield lines.join('\n');
}
