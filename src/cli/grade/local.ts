import { availableParallelism } from 'node:os';

import type { LessonFile } from '../../course/files/lesson';
import { openGrader } from '../../course/grader';
import { LocalGraders } from '../../course/grading/graders';
import type { Confinement } from '../../course/model';

export function localGraders(
  teacher: LessonFile,
  confinement: Confinement,
  jobs = availableParallelism(),
): LocalGraders {
  return new LocalGraders(jobs, () => openGrader(teacher, { confinement, programs: __dirname }));
}
