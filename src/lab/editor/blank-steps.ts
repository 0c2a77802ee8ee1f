import type { Range } from '../../engine/messages';
import { blanksIn, lineAround } from './source';
import type { Subject } from './subject';
import { offerAt } from './suggestions';

/** What Tab or Shift+Tab selects; undefined leaves the key to Jupyter. It never wraps around. */
export function stepToBlank(
  subject: Subject,
  code: string,
  { from, to }: Range,
  direction: 'next' | 'previous',
): Range | undefined {
  const blanks = blanksIn(code, subject.exercise);
  if (!blanks.length || code.slice(from, to).includes('\n')) return undefined;
  const isNext = direction === 'next';
  const beyond = isNext
    ? blanks.find(blank => blank.from >= to)
    : blanks.findLast(blank => blank.to <= from);

  if (blanks.some(blank => blank.from === from && blank.to === to)) {
    // Jupyter would indent the line of a selection.
    const edge = isNext ? to : from;
    return beyond ?? { from: edge, to: edge };
  }
  if (from !== to) return beyond;
  const touched = blanks.find(blank =>
    isNext ? blank.from <= from && from < blank.to : blank.from < from && from <= blank.to,
  );
  if (touched) return touched;
  const isIndenting = from > 0 && !code.slice(lineAround(code, from).from, from).trim();
  if (!beyond || isIndenting || (isNext && wantsCompletion(subject, code, from))) return undefined;
  return beyond;
}

/** After a dot, or after the start of a name that the answer or its setup has. */
function wantsCompletion(subject: Subject, code: string, offset: number): boolean {
  if (!subject.exercise.options.completion) return false;
  const { word, items } = offerAt(subject, code, offset);
  if (!word.text) return !!word.path?.length || /[)\]'"`]\.$/.test(code.slice(0, offset));
  return items.length > 0 && items.every(({ label }) => label !== word.text);
}
