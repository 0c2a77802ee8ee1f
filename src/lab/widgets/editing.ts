/** How an exercise's editor behaves, in a notebook and on a page. */
import type { Range } from '../../engine/messages';
import type { Exercise } from '../../lesson';
import { blanksIn, lineAround, masked } from './source';

const LINES = { least: 2, grownTo: 15, most: 200 };
/** A prompt would take the focus, and hold the kernel until it is answered. */
const ASKS_FOR_INPUT = /\b(input|prompt|getpass|readline)\s*\(/;

/** Gives the style sheet the fewest and the most lines that the editor shows. */
export function sizeEditor({ style }: HTMLElement, { options, starter }: Exercise): void {
  const wanted = options.lines ?? starter.split('\n').length;
  const least = Math.min(Math.max(wanted, LINES.least), LINES.most);
  style.setProperty('--etude-least-lines', String(least));
  style.setProperty('--etude-most-lines', String(Math.max(least, LINES.grownTo)));
}

/** What Tab or Shift+Tab selects; undefined leaves the key to the editor. It never wraps around. */
export function blankToSelect(
  exercise: Exercise,
  code: string,
  { from, to }: Range,
  direction: 'next' | 'previous',
  wantsCompletion = (): boolean => false,
): Range | undefined {
  const blanks = blanksIn(code, exercise);
  if (!blanks.length || code.slice(from, to).includes('\n')) return undefined;
  const isNext = direction === 'next';
  const beyond = isNext
    ? blanks.find(blank => blank.from >= to)
    : blanks.findLast(blank => blank.to <= from);

  if (blanks.some(blank => blank.from === from && blank.to === to)) {
    // The editor would indent the line of a selection.
    const edge = isNext ? to : from;
    return beyond ?? { from: edge, to: edge };
  }
  if (from !== to) return beyond;
  const touched = blanks.find(blank =>
    isNext ? blank.from <= from && from < blank.to : blank.from < from && from <= blank.to,
  );
  if (touched) return touched;
  const isIndenting = from > 0 && !code.slice(lineAround(code, from).from, from).trim();
  if (!beyond || isIndenting || (isNext && wantsCompletion())) return undefined;
  return beyond;
}

/** Whether the option `eval` can run its starter. */
export function runsUnasked(exercise: Exercise): boolean {
  const { starter, language, problems } = exercise;
  const live = masked(starter, language);
  if (problems.length || !live.trim() || ASKS_FOR_INPUT.test(live)) return false;
  return !blanksIn(starter, exercise).length;
}
