import { Notification } from '@jupyterlab/apputils';
import type { Cell } from '@jupyterlab/cells';
import { NotebookActions, type Notebook } from '@jupyterlab/notebook';
import type { TranslationBundle } from '@jupyterlab/translation';
import { DisposableSet, type IDisposable } from '@lumino/disposable';

import type { LessonDocument } from '../document/lesson-document';
import { nextInSight } from './concealment';
import { wrap } from '../override';

const NOTIFICATION_MS = 5000;

/** Adapts the cell commands that reach for a neighbour, which a learner may be unable to see. */
export function guardEditing(
  documentOf: (notebook: Notebook) => LessonDocument | undefined,
  trans: TranslationBundle,
): IDisposable {
  const learnersLesson = (notebook: Notebook): LessonDocument | undefined => {
    const document = documentOf(notebook);
    return document?.view === 'learner' && document.lesson.roles.size ? document : undefined;
  };
  const refuses = (notebook: Notebook, cells: (Cell | null | undefined)[]): boolean => {
    const roles = learnersLesson(notebook)?.lesson.roles;
    if (!cells.some(cell => cell && roles?.has(cell.model.id))) return false;
    const message = trans.__('That would break an exercise, so the cells were left as they are.');
    Notification.info(message, { autoClose: NOTIFICATION_MS });
    return true;
  };
  const move = (original: (notebook: Notebook) => void, step: 1 | -1) => (notebook: Notebook) =>
    learnersLesson(notebook) ? moveInSight(notebook, step) : original(notebook);

  return DisposableSet.from([
    wrap(NotebookActions, 'moveUp', original => move(original, -1)),
    wrap(NotebookActions, 'moveDown', original => move(original, 1)),
    wrap(NotebookActions, 'splitCell', original => (notebook, ...rest) => {
      if (!refuses(notebook, [notebook.activeCell])) original(notebook, ...rest);
    }),
    wrap(NotebookActions, 'mergeCells', original => (notebook, above, ...rest) => {
      const cells = notebook.widgets.filter(cell => notebook.isSelectedOrActive(cell));
      if (cells.length === 1)
        cells.push(notebook.widgets[notebook.activeCellIndex + (above ? -1 : 1)]);
      if (!refuses(notebook, cells)) original(notebook, above, ...rest);
    }),
  ]);
}

/** One press moves the selection past one cell that the learner can see. */
function moveInSight(notebook: Notebook, step: 1 | -1): void {
  const isMoved = (cell: Cell): boolean => notebook.isSelectedOrActive(cell);
  const first = notebook.widgets.findIndex(isMoved);
  const last = notebook.widgets.findLastIndex(isMoved);
  const target = nextInSight(notebook, step > 0 ? last + 1 : first - 1, step);
  if (first < 0 || target === undefined) return;
  const hadFocus = notebook.node.contains(document.activeElement);
  NotebookActions.moveCells(notebook, first, target, last - first + 1);
  void notebook
    .scrollToItem(notebook.activeCellIndex, 'auto', 0)
    // A later scroll, which rejects this one, is no reason to lose the focus.
    .catch(() => undefined)
    .then(() => hadFocus && notebook.activate());
}
