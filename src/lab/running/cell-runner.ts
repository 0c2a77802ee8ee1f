import type { ISessionContext } from '@jupyterlab/apputils';
import { isCodeCellModel, type CodeCell, type ICodeCellModel } from '@jupyterlab/cells';
import type { KernelMessage } from '@jupyterlab/services';

import { PROTOCOL_VERSION, type Result } from '../../engine/messages';
import type { LessonDocument } from '../document/lesson-document';
import { afterAttempt, attemptsLeft, isAttempt } from '../document/progress';
import type { Happening } from '../events/model';
import { NOTHING_SAID, type Board } from './board';
import { Execution } from './execution';
import type { Notices } from './notices';
import { trialOf, type Trial } from './trial';

type KernelReply = KernelMessage.IExecuteReplyMsg | undefined;

/** Runs cells through the engine, and files what comes back. */
export class CellRunner {
  constructor(
    private readonly document: LessonDocument,
    private readonly sessionContext: ISessionContext,
    private readonly board: Board,
    private readonly notices: Notices,
    private readonly announce: (happening: Happening) => void,
  ) {}

  runExercise(cell: CodeCell, action: 'run' | 'submit'): Promise<KernelReply> {
    return this.execute(cell, (id, source) => {
      const exercise = this.document.exercise(id, this.document.read());
      // The author's text of a one-cell exercise is tried with its blanks filled in.
      const isAuthors = exercise?.inline && source === exercise.inline.text;
      const code = isAuthors ? (exercise.inline.solution ?? exercise.starter) : source;
      return exercise && { protocol: PROTOCOL_VERSION, action, exercise, code };
    });
  }

  async runSupport(cell: CodeCell): Promise<KernelReply> {
    if (!cell.model.sharedModel.getSource().trim()) return undefined;
    return this.execute(cell, (id, source) => trialOf(this.document.read().lesson, id, source));
  }

  private async execute(
    cell: CodeCell,
    requestFor: (id: string, source: string) => Trial | undefined,
  ): Promise<KernelReply> {
    const { board, notices } = this;
    const { id } = cell.model;
    // A cell shows one run at a time. The next waits, and Stop is meant for it too.
    for (let ahead = board.get(id).execution; ahead; ahead = board.get(id).execution) {
      const { kind } = await ahead.outcome;
      if (ahead.wasStopped || kind === 'lost' || cell.isDisposed) return undefined;
    }

    const source = cell.model.sharedModel.getSource();
    const request = requestFor(id, source);
    if (!request || request.exercise.problems.some(({ kind }) => kind === 'newer-format')) {
      const notice = request ? notices.newerFormat() : notices.nothingToTry();
      board.update(id, { ...NOTHING_SAID, notice });
      return undefined;
    }

    const isSubmit = request.action === 'submit' && this.isAnswer(id, request, source);
    // Checked here, since a Submit may have waited behind the last one allowed.
    if (isSubmit && attemptsLeft(request.exercise, this.document.progress.get(cell.model)) === 0) {
      board.update(id, { notice: notices.noAttemptsLeft() });
      return undefined;
    }

    const execution = new Execution(this.sessionContext, cell, request, () => board.update(id, {}));
    board.update(id, { ...NOTHING_SAID, execution });
    const { label } = request.exercise;
    if (isSubmit) this.announce({ type: 'submitted', label, cellId: id, code: source });
    const outcome = await execution.outcome;

    // Looked up again: the cell may have been moved or deleted, or the notebook closed.
    const model = this.document.cell(id);
    if (model && !model.isDisposed && isCodeCellModel(model)) {
      model.executionState = 'idle';
      if (outcome.kind === 'result') {
        model.executionCount = outcome.count;
        this.file(model, request, outcome.result, source);
        if (isSubmit && !outcome.result.stopped) this.announceResult(model, outcome.result, source);
      } else {
        board.update(id, { notice: notices.mishap(outcome, request.exercise) });
      }
    }
    board.update(id, { execution: undefined });
    return outcome.message;
  }

  /** Not a support cell on trial, nor the author's text of a one-cell exercise. */
  private isAnswer(cellId: string, request: Trial, source: string): boolean {
    return this.document.exercise(cellId) !== undefined && request.code === source;
  }

  private announceResult(
    cell: ICodeCellModel,
    result: Omit<Result, 'outputs'>,
    code: string,
  ): void {
    const { label, status, score, maxScore, feedback } = result;
    const { attempts = 0 } = this.document.progress.get(cell);
    const verdict = { status, score, maxScore, message: feedback?.message ?? null, attempts };
    this.announce({ type: 'result', label, cellId: cell.id, code, ...verdict });
  }

  private file(
    cell: ICodeCellModel,
    request: Trial,
    result: Omit<Result, 'outputs'>,
    source: string,
  ): void {
    const { board, document } = this;
    const { feedback, problem } = result;
    if (feedback?.location === 'replace') cell.outputs.clear();
    const isAnswer = this.isAnswer(cell.id, request, source);
    if (isAnswer && !request.exercise.submittable && isAttempt(result)) {
      document.progress.update(cell, { ran: true });
    }

    if (result.stopped) {
      board.update(cell.id, { notice: this.notices.mishap({ kind: 'stopped' }, request.exercise) });
    } else if (request.action === 'submit' && isAnswer && isAttempt(result)) {
      document.progress.update(cell, afterAttempt(document.progress.get(cell), result, source));
      board.update(cell.id, { justJudged: true });
    } else if (feedback) {
      // When a check is tried, the range lies in the solution and not in this cell.
      const range = request.code === source ? feedback.range : undefined;
      board.update(cell.id, { remark: { ...feedback, range, code: source }, problem });
    }
  }
}
