import { availableParallelism } from 'node:os';

import type { LessonFile } from '../../course/files/lesson';
import { openGrader } from '../../course/grader';
import { LocalGraders } from '../../course/grading/graders';
import type { Confinement } from '../../course/model';

interface LocalOptions {
  readonly confinement: Confinement;
  readonly jobs?: number;
  /** Paths that students' code must not see. */
  readonly secret?: readonly string[];
}

export function localGraders(
  teacher: LessonFile,
  { jobs = availableParallelism(), ...options }: LocalOptions,
): LocalGraders {
  return new LocalGraders(jobs, index =>
    openGrader(teacher, { ...options, programs: __dirname, seat: { index, of: jobs } }),
  );
}
