import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import type { LessonFile } from '../files/lesson';
import { readRoster } from '../lms';
import { FILES } from '../marking/folder';
import { withLock } from '../marking/lock';
import { readMarks } from '../marking/marks';
import { readRecord, writeRecord } from '../marking/record';
import type { Graded, PassedOver } from '../model';
import { keepRoster } from './gradebook';
import { itemsOf, titleOf } from './items';
import { publish } from './publish';
import type { Summary } from './summary';

export { feedbackHtml } from './prose';
export type { Summary };

export interface Results {
  readonly teacher: LessonFile;
  /** In student order. */
  readonly students: Iterable<Graded>;
  readonly passedOver: readonly PassedOver[];
  /** The teacher's export from Canvas or Moodle. */
  readonly roster?: { readonly path: string; readonly column?: string };
}

/** Writes all that comes out of grading, with the marks that the teacher has made in `out`. */
export async function writeReports(out: string, results: Results): Promise<Summary> {
  const { teacher, students, passedOver, roster } = results;
  return withLock(out, () => {
    // What can be refused is refused before anything is written.
    const marks = readMarks(out);
    if (roster) readRoster(roster.path);

    writeFileSync(join(out, FILES.unfinished), '');
    writeRecord(out, {
      title: titleOf(teacher),
      items: itemsOf(teacher),
      passedOver,
      roster: roster && { column: roster.column },
      students,
    });
    const notes = keepRoster(out, roster?.path);
    const summary = publish(out, readRecord(out), marks);
    return { ...summary, warnings: [...notes, ...summary.warnings] };
  });
}
