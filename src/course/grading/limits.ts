import type { Flag, Mark } from '../model';

/** A mark does not say how its code ended, except in words. */
const AT_A_LIMIT = /ran longer than the time limit|ran out of memory|crashed (the|its) process/;

/** A busy machine can bring these about in a right answer, so the teacher should know of them. */
export function limitFlags(marks: readonly Mark[]): Flag[] {
  return marks
    .filter(({ status }) => status === 'incorrect')
    .filter(({ feedback, detail }) => AT_A_LIMIT.test(`${feedback?.message} ${detail}`))
    .map(({ label }) => ({
      kind: 'limit',
      label,
      message:
        'The code ran out of time or memory, or crashed. If the machine was busy, grade again ' +
        'with --retry.',
    }));
}
