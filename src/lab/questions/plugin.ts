import type { JupyterFrontEnd, JupyterFrontEndPlugin } from '@jupyterlab/application';
import type { ISessionContext } from '@jupyterlab/apputils';
import { CodeCell } from '@jupyterlab/cells';
import { INotebookTracker, type NotebookPanel } from '@jupyterlab/notebook';
import { ITableOfContentsTracker, TableOfContentsModel } from '@jupyterlab/toc';

import { ILessons } from '../lessons';
import type { OpenLesson } from '../open-lesson';
import { wrap } from '../override';
import { isQuestion, questionFeature } from './feature';
import { sittingOf } from './sitting';
import { guardQuestionSources, markQuestion } from './veil';

function activate(
  _: JupyterFrontEnd,
  lessons: ILessons,
  tracker: INotebookTracker,
  contents: ITableOfContentsTracker | null,
): void {
  const open = new WeakMap<ISessionContext, OpenLesson>();
  const watch = (panel: NotebookPanel): void => {
    const lesson = lessons.in(panel);
    const mark = (): void => {
      const forLearner = lesson.document.view === 'learner';
      const changed = panel.content.widgets.filter(cell =>
        markQuestion(cell, isQuestion(lesson, cell.model.id), forLearner),
      );
      const headings = changed.length ? contents?.get(panel) : undefined;
      if (headings instanceof TableOfContentsModel) void headings.refresh();
    };
    open.set(panel.sessionContext, lesson);
    lesson.document.changed.connect(mark, panel);
    mark();
  };

  lessons.addCellFeature(questionFeature);
  guardQuestionSources();
  tracker.forEach(watch);
  tracker.widgetAdded.connect((_, panel) => watch(panel));
  drawInsteadOfRunning(sessionContext => open.get(sessionContext));
}

/** The kernel would print the question with its answers. Run All keeps what a learner has drawn. */
function drawInsteadOfRunning(
  lessonOf: (context: ISessionContext) => OpenLesson | undefined,
): void {
  wrap(CodeCell, 'execute', original => async (cell, sessionContext, metadata) => {
    const lesson = lessonOf(sessionContext);
    const { id } = cell.model;
    if (!lesson || !isQuestion(lesson, id)) return original(cell, sessionContext, metadata);
    const sitting = sittingOf(lesson, id);
    const isWanted = lesson.document.view === 'author' || !sitting.state?.sheet;
    if (isWanted && !lesson.document.conceals(id)) await sitting.draw();
    if (!cell.isDisposed) cell.model.executionState = 'idle';
    return undefined;
  });
}

export const questionsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:questions',
  description: 'Shows question cells as forms, and keeps their answers out of sight.',
  autoStart: true,
  requires: [ILessons, INotebookTracker],
  optional: [ITableOfContentsTracker],
  activate,
};
