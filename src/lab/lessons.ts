/** What the main plugin offers to Etude's other plugins. It is not public. */
import type { Cell } from '@jupyterlab/cells';
import type { NotebookPanel } from '@jupyterlab/notebook';
import type { TranslationBundle } from '@jupyterlab/translation';
import { Token } from '@lumino/coreutils';
import type { IDisposable } from '@lumino/disposable';

import type { CellSlots } from './notebook/cell-slots';
import type { OpenLesson } from './open-lesson';
import type { Host } from './widgets/host';

export interface CellContext {
  readonly cell: Cell;
  readonly slots: CellSlots;
  readonly lesson: OpenLesson;
  readonly host: Host;
}

/** Something that a plugin draws on cells. */
export interface CellFeature {
  /** Asked of every cell whenever the lesson is read again, so it has to be quick. */
  wants(lesson: OpenLesson, cellId: string): boolean;
  /**
   * Called once per cell widget, when that has its DOM. Returns a function that draws the present
   * state, also once the cell is no longer wanted. Without `news`, it is what was restored.
   */
  mount(context: CellContext): (news: boolean) => void;
}

export interface ILessons {
  readonly trans: TranslationBundle;
  /** Every notebook has one, with no roles in it if it is no lesson. */
  in(panel: NotebookPanel): OpenLesson;
  addCellFeature(feature: CellFeature): IDisposable;
}

export const ILessons = new Token<ILessons>('jupyterlab-etude:ILessons');
