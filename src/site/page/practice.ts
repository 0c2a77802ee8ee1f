import type { Result } from '../../engine/messages';
import type { AlertContent } from '../../lab/widgets/alert';
import type { BarAction, BarState } from '../../lab/widgets/bar';
import { barAllows, barStateOf } from '../../lab/widgets/exercise-state';
import { ExerciseNotices } from '../../lab/widgets/notices';
import { afterAttempt, isAttempt, STARTED_OVER, type Verdict } from '../../lab/widgets/progress';
import type { Exercise } from '../../lesson';
import type { Editor } from './editor';
import type { Outputs } from './outputs';
import type { Page } from './page';

/** What is on show and is not saved. */
interface Said {
  /** Feedback that is no verdict on an attempt. It stands in front of the stored one. */
  readonly remark?: Verdict;
  readonly justJudged?: boolean;
  readonly notice?: AlertContent;
}

/** What a learner can do with the exercise of a page. */
export class Practice {
  said: Said = {};
  private isRunning = false;
  private hintsFolded = false;
  private readonly exercise: Exercise;
  private readonly notices: ExerciseNotices;

  constructor(
    private readonly page: Page<Exercise>,
    private readonly editor: Editor,
    private readonly outputs: Outputs,
    private readonly redraw: () => void,
  ) {
    this.exercise = page.data.task;
    this.notices = new ExerciseNotices(page.host.trans);
  }

  get bar(): BarState {
    const { page, hintsFolded } = this;
    const activity = this.isRunning ? 'running' : 'idle';
    const moment = { source: this.editor.source, activity, hintsFolded } as const;
    return { ...barStateOf(this.exercise, page.progress, moment, page.host.trans), canEdit: false };
  }

  /** An untouched starter is not stored, so that a rebuilt one takes its place. */
  onEdited(): void {
    const { source } = this.editor;
    this.page.save({ answer: source === this.exercise.starter ? undefined : source });
    this.said = { ...this.said, notice: undefined };
    this.redraw();
  }

  perform(action: BarAction): void {
    if (!barAllows(this.bar, action)) return;
    if (action === 'run' || action === 'submit') void this.run(action);
    else if (action === 'stop') this.page.engine.stop();
    else if (action === 'hint') this.nextHint();
    else if (action === 'solution') this.toggleSolution();
    else if (action === 'startOver') this.startOver();
    this.redraw();
  }

  async run(action: 'run' | 'submit'): Promise<void> {
    const { page, outputs, notices } = this;
    if (this.isRunning) return;
    if (action === 'submit' && this.bar.attemptsLeft === 0) {
      this.said = { ...this.said, notice: notices.noAttemptsLeft() };
      return;
    }
    const code = this.editor.source;
    const { label, cellId } = this.exercise;
    [this.isRunning, this.said] = [true, {}];
    outputs.clear();
    this.redraw();
    if (action === 'submit') page.announce({ type: 'submitted', label, cellId, code });

    const { result, refusal } = await page.engine.serve(
      page.store.withAnswers(this.exercise),
      { action, code },
      { emit: event => outputs.add(event), ask: (prompt, hidden) => outputs.ask(prompt, hidden) },
    );
    outputs.finish();
    this.isRunning = false;
    if (!result) this.said = { notice: page.refusal(refusal) };
    else if (result.stopped) this.said = { notice: notices.stopped() };
    else this.file(action, result, code);
    this.redraw();
  }

  private file(action: 'run' | 'submit', result: Omit<Result, 'outputs'>, code: string): void {
    const { page } = this;
    const { label, cellId, submittable } = this.exercise;
    const { feedback, status, score, maxScore } = result;
    if (feedback?.location === 'replace') this.outputs.clear();
    const justJudged = action === 'submit' && isAttempt(result);
    if (justJudged) page.save(afterAttempt(page.progress, result, code));
    else if (!submittable && isAttempt(result)) page.save({ ran: true });
    this.said = justJudged || !feedback ? { justJudged } : { remark: { ...feedback, code } };
    if (action !== 'submit') return;
    const { attempts = 0 } = page.progress;
    const verdict = { status, score, maxScore, message: feedback?.message ?? null, attempts };
    page.announce({ type: 'result', label, cellId, code, ...verdict });
  }

  private nextHint(): void {
    const { total, shown, folded } = this.bar.hints;
    const { label, cellId } = this.exercise;
    this.hintsFolded = shown === total && !folded;
    if (shown === total) return;
    this.page.save({ hintsShown: shown + 1 });
    this.page.announce({ type: 'hint', label, cellId, kind: 'hint', index: shown });
  }

  private toggleSolution(): void {
    const { page, exercise } = this;
    const { label, cellId } = exercise;
    const state = this.bar.solution;
    if (state === 'locked') {
      this.said = { ...this.said, notice: this.notices.lockedSolution(exercise, page.progress) };
    } else page.save({ solutionShown: state === 'closed' });
    if (state === 'closed')
      page.announce({ type: 'hint', label, cellId, kind: 'solution', index: 0 });
  }

  private startOver(): void {
    const { page, editor } = this;
    const [source, progress] = [editor.source, page.progress];
    page.save(STARTED_OVER);
    editor.replace(this.exercise.starter);
    this.outputs.clear();
    this.hintsFolded = false;
    const undo = (): void => {
      page.save(progress);
      editor.replace(source);
      editor.view.focus();
      this.said = {};
      this.redraw();
    };
    this.said = { notice: this.notices.startedOver(undo) };
  }
}
