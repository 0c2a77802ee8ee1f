import { setFlagsFromString } from 'node:v8';

import type { LessonFile } from '../files/lesson';
import type { Grader } from '../model';
import { LessonGrader } from './grader';
import { openRunners, type GraderOptions } from './runners';

export { chooseConfinement } from './confinement';

/** Each keeps one core busy. Rejects with an InputError when the confinement does not hold. */
export async function openGrader(file: LessonFile, options: GraderOptions): Promise<Grader> {
  // V8's room for new objects would otherwise keep growing through a long run.
  setFlagsFromString('--semi-space-growth-factor=1');
  return new LessonGrader(file.lesson, await openRunners(file, options));
}
