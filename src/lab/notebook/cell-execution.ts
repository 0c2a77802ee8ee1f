import type { ISessionContext } from '@jupyterlab/apputils';
import { CodeCell } from '@jupyterlab/cells';
import type { IDisposable } from '@lumino/disposable';

import type { OpenLesson } from '../open-lesson';
import { wrap } from '../override';
import { turnsIn } from '../running/transports';
import { executeInTurn } from './plain-turn';

/** Makes Shift+Enter, Run All and the like do what a cell's role calls for. */
export function routeExecution(
  lessonOf: (sessionContext: ISessionContext) => OpenLesson | undefined,
): IDisposable {
  return wrap(CodeCell, 'execute', original => async (cell, sessionContext, metadata) => {
    const lesson = lessonOf(sessionContext);
    if (!lesson?.document.lesson.roles.size) return original(cell, sessionContext, metadata);

    const { document, preparer, runner } = lesson;
    const { id } = cell.model;
    if (document.conceals(id)) return undefined;
    if (cell.model.sharedModel.getSource().trim()) preparer.onRun(id);
    if (document.exercise(id)) return runner.runExercise(cell, 'run');
    if (document.lesson.roles.get(id)?.support || document.isForeignSetup(id))
      return runner.runSupport(cell);
    const execute = (): ReturnType<typeof original> => original(cell, sessionContext, metadata);
    const turns = turnsIn(sessionContext);
    return turns ? executeInTurn(turns, cell, sessionContext.session!.kernel!, execute) : execute();
  });
}
