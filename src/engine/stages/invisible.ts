import type { Attempt, Ran } from '../attempt';
import { isEmpty } from './blanks';

/** With `warnInvisible`, the remark on code that ran and showed nothing. It is never a verdict. */
export function remarkOnInvisible(attempt: Attempt, ran: Ran): string | undefined {
  if (!attempt.exercise.options.warnInvisible || isEmpty(attempt)) return undefined;
  if (ran.outcome.error || ran.transcript.outputs.length) return undefined;
  return attempt.words.say('invisible');
}
