import { codeSpan, shorten } from '../../graders';
import type { Attempt } from '../attempt';
import { incorrect, type Grade } from '../grade';
import { mask, placeOf } from '../languages';

export function isEmpty({ code, traits }: Attempt): boolean {
  return !mask(code, traits, () => false).trim();
}

export function findBlanks({ exercise, code, traits, words }: Attempt): Grade | undefined {
  const { blanks } = exercise.options;
  if (blanks === false) return undefined;
  const pattern = new RegExp(blanks === true ? '___+' : blanks, 'g');
  const matches = [...code.matchAll(pattern)].filter(match => match[0]);
  if (!matches.length) return undefined;

  // A line of underscores that the solution prints too is no blank; nor is one in a comment.
  const models = exercise.withheld?.literals ?? exercise.solutions.map(solution => solution.code);
  const inSolution = (literal: string): boolean =>
    models.some(model => model.includes(literal.slice(1, -1)));
  const live = mask(code, traits, inSolution);
  // An author's own pattern may well be a comment, such as "// TODO".
  const isOwnPattern = blanks !== true && blanks !== '___+';
  const left = matches.filter(({ index }) => isOwnPattern || live[index] === code[index]);
  if (!left.length) return undefined;

  const [{ 0: text, index }] = left;
  const first = { blank: codeSpan(shorten(text, 40)), line: placeOf(code, index).line };
  const message =
    left.length === 1
      ? words.say('oneBlank', first)
      : words.say('manyBlanks', { ...first, count: left.length });
  return incorrect(message, { from: index, to: index + text.length });
}
