import type { LessonFile } from '../files/lesson';
import type { Grader } from '../model';
import { LessonGrader } from './grader';
import { keepHeapSmall } from './heap';
import { openRunners, type GraderOptions } from './runners';

export { chooseConfinement } from './confinement';

/** Each keeps one core busy. Rejects with an InputError when the confinement does not hold. */
export async function openGrader(file: LessonFile, options: GraderOptions): Promise<Grader> {
  keepHeapSmall();
  return new LessonGrader(file.lesson, await openRunners(file, options));
}
