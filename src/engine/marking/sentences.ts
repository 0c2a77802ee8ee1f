import { Wording } from '../../graders';
import type { Options } from '../../lesson';

/** For sentences that show no code. */
export function wordsFor({ locale }: Options): Wording {
  return new Wording('javascript', false, locale);
}
