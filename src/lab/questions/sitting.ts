import type { OpenLesson } from '../open-lesson';
import { Sitting } from '../widgets/question-sitting';
import { NotebookDesk } from './desk';

export type { Sitting };

const sittings = new WeakMap<OpenLesson, Map<string, Sitting>>();

/** That of the present view. Every tab that shows the file shares it. */
export function sittingOf(lesson: OpenLesson, cellId: string): Sitting {
  const { view } = lesson.document;
  const key = `${view} ${cellId}`;
  if (!sittings.has(lesson)) sittings.set(lesson, new Map());
  const known = sittings.get(lesson)!;
  if (!known.has(key))
    known.set(key, new Sitting(new NotebookDesk(lesson, cellId, view === 'author')));
  return known.get(key)!;
}
