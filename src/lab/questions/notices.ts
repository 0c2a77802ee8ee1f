import type { QuestionReply } from '../../engine/messages';
import type { Exercise } from '../../lesson';
import { causeText } from '../notebook/cell-content';
import type { OpenLesson } from '../open-lesson';
import type { Mishap } from '../running/execution';
import { Notices } from '../running/notices';
import type { AlertContent } from '../widgets/alert';

export type Setback = Mishap | Exclude<QuestionReply, { kind: 'drawn' | 'judged' }>;

/** The cause of a problem may quote the answer, so it is for the author alone. */
export function noticeOf(setback: Setback, program: Exercise, lesson: OpenLesson): AlertContent {
  const { services, sessionContext, document } = lesson;
  const { trans } = services;
  if (setback.kind === 'problem') {
    return brokenNotice(lesson, document.view === 'author' ? causeText(setback, trans) : undefined);
  }
  if (setback.kind === 'changed') {
    const message = trans.__(
      'This question has changed since it was drawn, so your answer was not counted. Press New Question.',
    );
    return { correct: null, type: 'warning', message };
  }
  const chooseKernel = (): void => services.chooseKernel(sessionContext);
  return new Notices(trans, sessionContext, chooseKernel).mishap(setback, program);
}

export function brokenNotice({ services, document }: OpenLesson, detail?: string): AlertContent {
  const { trans } = services;
  const message =
    document.view === 'author'
      ? trans.__('This question has a mistake in it.')
      : trans.__('This question has a mistake in it, which is not your fault. Tell its author.');
  return { correct: null, type: 'warning', message, detail };
}

export function undrawnNotice({ services: { trans } }: OpenLesson): AlertContent {
  const message = trans.__("Press Show Question to begin. That runs some of this lesson's code.");
  return { correct: null, type: 'info', message };
}
