import type { ICellModel } from '@jupyterlab/cells';
import type { INotebookModel } from '@jupyterlab/notebook';

import { parseTag, readLesson, type Exercise, type Lesson } from '../../lesson';

/** A notebook as a lesson, at one moment, indexed by cell id. */
export interface Reading {
  readonly lesson: Lesson;
  readonly cells: ReadonlyMap<string, ICellModel>;
  readonly exercises: ReadonlyMap<string, Exercise>;
}

export function read(model: INotebookModel): Reading {
  const cells = [...model.cells];
  const lesson = readLesson({
    metadata: model.metadata,
    // Not `toJSON`, which would copy every output.
    cells: (cells.some(hasRole) ? cells : []).map(cell => ({
      id: cell.id,
      cell_type: cell.type,
      source: cell.sharedModel.getSource(),
      metadata: { tags: cell.getMetadata('tags'), etude: cell.getMetadata('etude') },
    })),
  });
  return {
    lesson,
    cells: new Map(cells.map(cell => [cell.id, cell])),
    exercises: new Map(lesson.exercises.map(exercise => [exercise.cellId, exercise])),
  };
}

function hasRole(cell: ICellModel): boolean {
  return [cell.getMetadata('tags')].flat().some(tag => typeof tag === 'string' && parseTag(tag));
}
