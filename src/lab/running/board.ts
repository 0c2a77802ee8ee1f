import { Signal } from '@lumino/signaling';

import type { Result } from '../../engine/messages';
import type { Verdict } from '../document/progress';
import type { AlertContent } from '../widgets/alert';
import type { Execution } from './execution';

/** What a cell shows that is not saved with it. */
export interface Transient {
  readonly execution?: Execution;
  /** Feedback that is no verdict on an attempt. It stands in front of the stored one. */
  readonly remark?: Verdict;
  /** The stored verdict is the outcome of the last run, not one from before it. */
  readonly justJudged?: boolean;
  readonly problem?: Result['problem'];
  readonly notice?: AlertContent;
  readonly hintsFolded?: boolean;
}

/** Keyed by cell id, since moving a cell replaces both its widget and its model. */
export class Board {
  readonly changed = new Signal<this, string>(this);
  private readonly entries = new Map<string, Transient>();

  get(cellId: string): Transient {
    return this.entries.get(cellId) ?? {};
  }

  update(cellId: string, change: Transient): void {
    this.entries.set(cellId, { ...this.get(cellId), ...change });
    this.changed.emit(cellId);
  }
}

export const NOTHING_SAID: Transient = {
  remark: undefined,
  justJudged: false,
  problem: undefined,
  notice: undefined,
};
