import { basename } from 'node:path';

import { readLesson } from '../../lesson';
import { findNotebooks } from '../files/folders';
import type { LessonFile } from '../files/lesson';
import { readNotebook } from '../files/notebook';
import type { HandIn, PassedOver } from '../model';

export interface Collected {
  readonly handIns: HandIn[];
  readonly passedOver: PassedOver[];
}

export async function collect(teacher: LessonFile, submissions: string): Promise<Collected> {
  const found: Collected = { handIns: [], passedOver: [] };
  const labels = new Set(teacher.lesson.exercises.map(one => one.label));
  for (const { path } of findNotebooks([submissions])) {
    const file = basename(path);
    const student = basename(path, '.ipynb');
    try {
      const own = readLesson(readNotebook(path)).exercises.filter(one => labels.has(one.label));
      const answers = Object.fromEntries(own.map(one => [one.label, one.answer]));
      found.handIns.push({ student, file, work: { answers, questions: {} }, flags: [] });
    } catch (error) {
      found.passedOver.push({ file, student, reason: (error as Error).message });
    }
  }
  return found;
}
