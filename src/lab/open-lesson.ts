import type { ISessionContext } from '@jupyterlab/apputils';
import { MarkdownCell, type Cell, type CodeCell, type ICellModel } from '@jupyterlab/cells';
import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import type { INotebookModel } from '@jupyterlab/notebook';
import type { TranslationBundle } from '@jupyterlab/translation';
import { Signal } from '@lumino/signaling';

import type { Exercise } from '../lesson';
import { LessonDocument } from './document/lesson-document';
import { startOver } from './document/start-over';
import type { Happening } from './events/model';
import type { CellFeature } from './lessons';
import { Scoreboard } from './progress/scoreboard';
import { Board, NOTHING_SAID } from './running/board';
import { CellRunner } from './running/cell-runner';
import { Notices } from './running/notices';
import { Preparer } from './running/preparer';
import { noteKindOf } from './running/transports';
import type { Settings } from './settings';
import type { BarAction, BarState } from './widgets/bar';
import { barAllows, barStateOf } from './widgets/exercise-state';

export interface Services {
  readonly settings: Settings;
  readonly trans: TranslationBundle;
  readonly languages: IEditorLanguageRegistry;
  readonly cellFeatures: Set<CellFeature>;
  chooseKernel(sessionContext: ISessionContext): void;
}

/** What can be done in one open notebook. Every tab that shows the file shares it. */
export class OpenLesson {
  readonly board = new Board();
  readonly happened = new Signal<this, Happening>(this);
  readonly document: LessonDocument;
  readonly runner: CellRunner;
  readonly preparer: Preparer;
  readonly scoreboard: Scoreboard;
  private readonly notices: Notices;

  constructor(
    model: INotebookModel,
    readonly sessionContext: ISessionContext,
    readonly services: Services,
  ) {
    const { settings, trans } = services;
    this.document = new LessonDocument(model, settings);
    this.notices = new Notices(trans, sessionContext, () => services.chooseKernel(sessionContext));
    this.runner = new CellRunner(
      this.document,
      sessionContext,
      this.board,
      this.notices,
      happening => this.happened.emit(happening),
    );
    this.scoreboard = new Scoreboard(this.document, this.board, trans);
    this.preparer = new Preparer(this.document, sessionContext, settings);
    this.document.answerEdited.connect((_, id) => this.board.update(id, { notice: undefined }));
    this.document.formChanged.connect((_, id) => this.board.update(id, NOTHING_SAID));
    noteKindOf(sessionContext.session?.kernel);
    sessionContext.kernelChanged.connect((_, { newValue }) => {
      noteKindOf(newValue);
      if (newValue) for (const { cellId } of this.document.lesson.exercises) this.dismiss(cellId);
    });
  }

  barState(cell: ICellModel): BarState | undefined {
    const exercise = this.document.exercise(cell.id);
    if (!exercise) return undefined;
    const { execution, hintsFolded = false } = this.board.get(cell.id);
    const source = cell.sharedModel.getSource();
    const moment = { source, activity: execution?.activity ?? 'idle', hintsFolded } as const;
    return barStateOf(exercise, this.document.progress.get(cell), moment, this.services.trans);
  }

  allows(action: BarAction, cell: ICellModel): boolean {
    const state = this.barState(cell);
    return state !== undefined && barAllows(state, action);
  }

  async perform(action: BarAction, cell: Cell): Promise<void> {
    const { model } = cell;
    if (!this.allows(action, model)) return;
    const exercise = this.document.exercise(model.id)!;
    switch (action) {
      case 'edit':
        if (cell instanceof MarkdownCell) cell.rendered = false;
        return cell.editor?.focus();
      case 'run':
      case 'submit':
        this.preparer.onRun(model.id);
        await this.runner.runExercise(cell as CodeCell, action);
        return;
      case 'stop':
        return this.board.get(model.id).execution!.stop();
      case 'hint':
        return this.nextHint(model, exercise);
      case 'solution':
        return this.toggleSolution(model, exercise);
      case 'startOver':
        return this.startOver(cell);
    }
  }

  /** For Shift+Enter, which Jupyter drops without a word when there is no kernel. */
  explainMissingKernel(cellId: string): void {
    const exercise = this.document.exercise(cellId);
    if (!exercise || exercise.written || !this.sessionContext.hasNoKernel) return;
    this.board.update(cellId, { notice: this.notices.mishap({ kind: 'no-kernel' }, exercise) });
  }

  dispose(): void {
    this.preparer.dispose();
    this.document.dispose();
    Signal.clearData(this);
  }

  private dismiss(cellId: string): void {
    if (this.board.get(cellId).notice?.action) this.board.update(cellId, { notice: undefined });
  }

  private nextHint(cell: ICellModel, { label }: Exercise): void {
    const { total, shown, folded } = this.barState(cell)!.hints;
    this.board.update(cell.id, { hintsFolded: shown === total && !folded });
    if (shown === total) return;
    this.document.progress.update(cell, { hintsShown: shown + 1 });
    this.happened.emit({ type: 'hint', label, cellId: cell.id, kind: 'hint', index: shown });
  }

  private toggleSolution(cell: ICellModel, exercise: Exercise): void {
    const progress = this.document.progress.get(cell);
    const state = this.barState(cell)!.solution;
    if (state === 'locked') {
      this.board.update(cell.id, { notice: this.notices.lockedSolution(exercise, progress) });
    } else {
      this.document.progress.update(cell, { solutionShown: state === 'closed' });
    }
    if (state === 'closed') {
      const { label } = exercise;
      this.happened.emit({ type: 'hint', label, cellId: cell.id, kind: 'solution', index: 0 });
    }
  }

  private async startOver(cell: Cell): Promise<void> {
    const { board, document } = this;
    const { id } = cell.model;
    const undo = startOver(cell.model, document);
    // The edit has to settle first, since an edit dismisses notices.
    await Promise.resolve();
    const notice = this.notices.startedOver(() => {
      undo();
      board.update(id, { notice: undefined });
      if (!cell.isDisposed) cell.node.focus({ preventScroll: true });
    });
    board.update(id, { ...NOTHING_SAID, hintsFolded: false, notice });
  }
}
