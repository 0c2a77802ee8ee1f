import type { Exercise, Lesson, QuestionCell } from '../../lesson';
import { openLesson, type LessonFile } from '../files/lesson';
import { InputError } from '../files/text';
import type { Mark, Work } from '../model';

/** What a student gets a mark for. */
export type Subject = Exercise | QuestionCell;

const LISTED_PROBLEMS = 10;

export function openAssignment(path: string): LessonFile {
  const teacher = openLesson(path);
  refuseUnlessGradable(teacher);
  return teacher;
}

export function refuseUnlessGradable({ path, lesson }: LessonFile): void {
  if (lesson.released) {
    throw new InputError(
      `${path}: this is a learners' copy, which has no solutions or hidden checks. ` +
        'Name your own copy, from which it was released.',
    );
  }
  const errors = lesson.problems.filter(problem => problem.severity === 'error');
  if (errors.length) {
    const lines = errors.slice(0, LISTED_PROBLEMS).map(({ cell, message }) => {
      return cell ? `  cell ${cell.cellNumber} (id ${cell.cellId}): ${message}` : `  ${message}`;
    });
    const heading = `${path}: the lesson is broken. Mend it until "etude test" passes.`;
    throw new InputError([heading, ...lines].join('\n'));
  }
  if (!subjectsOf(lesson).length) {
    throw new InputError(
      `${path}: there is nothing to grade. It has no question, no written answer, and no ` +
        'exercise with a solution or a check.',
    );
  }
}

/** In notebook order. */
export function subjectsOf({ exercises, questions }: Lesson): Subject[] {
  return [...exercises.filter(one => one.submittable || one.written), ...questions].sort(
    (one, other) => one.cellNumber - other.cellNumber,
  );
}

export function isExercise(subject: Subject): subject is Exercise {
  return 'starter' in subject;
}

/** A label may be any word, such as `constructor`. */
export function entryOf<T>(record: Readonly<Record<string, T>>, label: string): T | undefined {
  return Object.hasOwn(record, label) ? record[label] : undefined;
}

/** For when the grader itself failed, which is no mark for or against. */
export function problemMark(subject: Subject, work: Work, detail: string): Mark {
  const { label, points: maxScore } = subject;
  const kind = !isExercise(subject) ? 'question' : subject.written ? 'written' : 'code';
  const answer = entryOf(work.answers, label) ?? '';
  const unscored = { status: 'problem', score: null, feedback: null, outputs: [] } as const;
  return { label, kind, maxScore, answer, detail, ...unscored };
}
