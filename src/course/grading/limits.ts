import type { Flag, Mark } from '../model';

/** A busy machine can bring these about in a right answer, so the teacher should know of them. */
export function limitFlags(marks: readonly Mark[]): Flag[] {
  return marks
    .filter(({ status, atLimit }) => atLimit && status === 'incorrect')
    .map(({ label }) => ({
      kind: 'limit',
      label,
      message:
        'The code ran out of time or memory, or crashed. If the machine was busy, grade again ' +
        'with --retry.',
    }));
}
