import { importLesson, wordNote } from '../../course/import';
import { EXIT } from '../exit';
import { say } from '../terminal';

export interface ImportFlags {
  readonly out: string;
  readonly force?: boolean;
}

export function importFile(path: string, { out, force }: ImportFlags): number {
  const { format, lesson, copied, notes } = importLesson(path, out, force);
  const subjects = [...lesson.exercises, ...lesson.questions];
  const points = Number(subjects.reduce((sum, one) => sum + one.points, 0).toPrecision(10));
  say(`Wrote ${out} from ${format}. Exercises: ${subjects.length}. Points: ${points}.`);
  if (copied.length) say(`Files copied beside it: ${copied.length}.`);
  if (notes.length) say('\nWhat did not carry over, or works differently:');
  for (const note of notes) say(`  ${wordNote(path, note)}`);
  say(`\nNothing has been run yet. Try it with: etude test ${out}`);
  return EXIT.ok;
}
