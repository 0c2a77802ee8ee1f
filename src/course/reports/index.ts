import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import writeFileAtomic from 'write-file-atomic';

import type { Feedback } from '../../engine';
import type { LessonFile } from '../files/lesson';
import type { Graded, PassedOver } from '../model';
import type { Summary } from './summary';

export type { Summary };

export interface Results {
  readonly teacher: LessonFile;
  /** In student order. */
  readonly students: Iterable<Graded>;
  readonly passedOver: readonly PassedOver[];
  /** The teacher's export from Canvas or Moodle. */
  readonly roster?: { readonly path: string; readonly column?: string };
}

export async function writeReports(out: string, results: Results): Promise<Summary> {
  const { exercises, questions } = results.teacher.lesson;
  const items = [...exercises.filter(one => one.submittable || one.written), ...questions].sort(
    (a, b) => a.cellNumber - b.cellNumber,
  );
  const max = items.reduce((sum, item) => sum + item.points, 0);
  const rows = Array.from(results.students, ({ student, marks, flags }) => {
    const scores = items.map(({ label }) => marks.find(one => one.label === label)?.score ?? null);
    const total = scores.reduce<number>((sum, score) => sum + (score ?? 0), 0);
    return [
      student,
      marks.length ? total : null,
      max,
      flags.map(one => one.kind).join(' '),
      ...scores,
    ];
  });
  const header = ['student', 'total', 'max', 'flags', ...items.map(({ label }) => `q:${label}`)];
  mkdirSync(out, { recursive: true });
  await writeFileAtomic(
    join(out, 'grades.csv'),
    stringify([header, ...rows], { escape_formulas: true }),
  );
  const totals = rows.flatMap(([, total]) => (typeof total === 'number' ? total : []));
  return {
    students: rows.length,
    graded: totals.length,
    max,
    mean: totals.length ? totals.reduce((sum, total) => sum + total) / totals.length : null,
    flags: {},
    flagged: rows.filter(row => row[3]).length,
    problems: 0,
    toMark: rows.flatMap(row => row.slice(4)).filter(score => score === null).length,
    passedOver: results.passedOver.length,
    warnings: [],
    files: ['grades.csv'],
  };
}

/** Safe to put into a page. */
export function feedbackHtml({ message }: Pick<Feedback, 'message' | 'type'>): string {
  return `<p>${message.replace(/[&<>"']/g, one => `&#${one.charCodeAt(0)};`)}</p>`;
}
