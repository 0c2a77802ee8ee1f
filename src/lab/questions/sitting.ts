import { Signal } from '@lumino/signaling';

import type { QuestionReply, QuestionRequest } from '../../engine/messages';
import { fingerprint, parseQuiz, readRecord, standingsOf, tally, withAnswer } from '../../lesson';
import type { Entry, Given, QuestionCell, QuestionRecord, Sheet } from '../../lesson';
import type { Progress } from '../document/progress';
import type { OpenLesson } from '../open-lesson';
import type { QuizActions, QuizState } from '../widgets/question-quiz';
import { askKernel } from './asking';
import { brokenNotice, noticeOf, undrawnNotice, type Setback } from './notices';
import { firstOrder, randomSeed } from './seeds';

/**
 * One question cell in one view. A learner's answers are in the cell's progress; an author's
 * preview is forgotten, so that trying a question leaves nothing in the file.
 */
export class Sitting implements QuizActions {
  readonly changed = new Signal<this, void>(this);
  private trial: Progress = {};
  private busy = false;
  private setback?: { readonly cause: Setback; readonly source: string };

  constructor(
    private readonly lesson: OpenLesson,
    private readonly cellId: string,
    private readonly preview: boolean,
  ) {}

  get state(): QuizState | undefined {
    const { lesson, cellId, preview, busy, setback } = this;
    const cell = this.cell();
    if (!cell) return undefined;
    const { caption, program, problems, source } = cell;
    const reveals = cell.options.revealSolution !== false;
    const common = { cellId, caption, preview, busy, reveals };
    if (problems.length) return { ...common, canDraw: false, notice: brokenNotice(lesson) };

    const sheet = this.sheet(cell);
    const cause = setback?.source === source ? setback.cause : undefined;
    const waiting = sheet || busy ? undefined : undrawnNotice(lesson);
    const notice = cause && program ? noticeOf(cause, program, lesson) : waiting;
    const isSpent = sheet && standingsOf(sheet).some(one => one.attemptsLeft === 0);
    return { ...common, sheet, notice, canDraw: program !== undefined && (preview || !isSpent) };
  }

  /** Its questions are yet to be drawn, and nothing has stood in the way. */
  get awaitsDraw(): boolean {
    const cell = this.cell();
    return !!cell?.program && !this.busy && !this.setback && !this.sheet(cell);
  }

  async draw(): Promise<void> {
    const cell = this.cell(true);
    if (!cell?.program || cell.problems.length || this.busy) return;
    const old = this.sheet(cell)?.record.drawn;
    const seed = (old ? undefined : cell.options.seed) ?? randomSeed();
    const reply = await this.ask(cell, { kind: 'draw', seed });
    if (reply?.kind !== 'drawn') return;
    const drawn = { seed, source: fingerprint(cell.source), text: reply.text };
    const spent = this.preview ? 0 : (this.progress.attempts ?? 0);
    const question = { order: seed, spent, drawn, answers: [] };
    this.store({ question, solved: undefined, score: undefined });
  }

  async answer(index: number, given: Given): Promise<void> {
    const cell = this.cell();
    const before = cell && this.sheet(cell);
    if (!cell || !before || this.busy || standingsOf(before)[index]?.done !== false) return;
    const question = before.quiz.questions[index];
    const { drawn } = before.record;
    let judged: Entry['judged'];
    if (question.judge && drawn) {
      const ask = { seed: drawn.seed, shown: fingerprint(drawn.text), index, given };
      const reply = await this.ask(this.cell(true) ?? cell, { kind: 'judge', ...ask });
      if (reply?.kind !== 'judged') return;
      judged = { correct: reply.correct, messages: reply.messages };
    }
    // Start Over may have come while the kernel was judging.
    const sheet = this.sheet(cell);
    if (!sheet || sheet.record.drawn?.seed !== drawn?.seed) return;

    const after = { ...sheet, record: withAnswer(sheet, index, given, judged) };
    this.store({ ...tally(after), question: after.record });
    if (this.preview) return;
    const { label, cellId } = cell;
    const { correct } = standingsOf(after)[index].judgement!;
    const told = { index, question: question.prompt, answer: given, correct };
    this.lesson.happened.emit({ type: 'question', label, cellId, ...told });
  }

  reset(): void {
    const record = readRecord(this.trial.question);
    this.trial = {};
    this.store({ question: { ...record, order: randomSeed(), answers: [] } });
  }

  /** With `current`, as it is this moment, with the sources of its chain. */
  private cell(current = false): QuestionCell | undefined {
    const { document } = this.lesson;
    const { lesson } = current ? document.read() : document;
    return lesson.questions.find(one => one.cellId === this.cellId);
  }

  private get progress(): Progress {
    const { document } = this.lesson;
    const model = document.cell(this.cellId);
    if (this.preview) return this.trial;
    return model && !model.isDisposed ? document.progress.get(model) : {};
  }

  private sheet(cell: QuestionCell): Sheet | undefined {
    const { question, attempts = 0 } = this.progress;
    const stored = readRecord(question) ?? { spent: attempts, answers: [] };
    const record: QuestionRecord = { ...stored, order: stored.order ?? firstOrder(cell.cellId) };
    const { drawn } = record;
    const parsed = drawn?.source === fingerprint(cell.source) && parseQuiz(drawn.text, 'code');
    const quiz = cell.quiz ?? (parsed && !parsed.mistakes.length ? parsed.quiz : undefined);
    const { maxAttempts } = cell.options;
    return quiz && { quiz, record, maxAttempts, pointsEach: cell.pointsEach };
  }

  private store(change: Progress): void {
    const { document } = this.lesson;
    const model = document.cell(this.cellId);
    if (this.preview) this.trial = { ...this.trial, ...change };
    else if (model && !model.isDisposed) document.progress.update(model, change);
    this.changed.emit();
  }

  private async ask(cell: QuestionCell, ask: QuestionRequest): Promise<QuestionReply | undefined> {
    const { board } = this.lesson;
    [this.busy, this.setback] = [true, undefined];
    board.update(this.cellId, { problem: undefined });
    this.changed.emit();
    const reply = await askKernel(this.lesson.sessionContext, cell.program!, ask).catch(
      (): Setback => ({ kind: 'lost' }),
    );
    this.busy = false;
    if (reply.kind === 'drawn' || reply.kind === 'judged') {
      // By then the caller has stored it, so no form is seen without its question.
      setTimeout(() => this.changed.emit());
      return reply;
    }
    this.setback = { cause: reply, source: cell.source };
    // So that a broken question does not hold its section back.
    if (reply.kind === 'problem') board.update(this.cellId, { problem: reply });
    this.changed.emit();
    return undefined;
  }
}

const sittings = new WeakMap<OpenLesson, Map<string, Sitting>>();

/** That of the present view. Every tab that shows the file shares it. */
export function sittingOf(lesson: OpenLesson, cellId: string): Sitting {
  const { view } = lesson.document;
  const key = `${view} ${cellId}`;
  if (!sittings.has(lesson)) sittings.set(lesson, new Map());
  const known = sittings.get(lesson)!;
  if (!known.has(key)) known.set(key, new Sitting(lesson, cellId, view === 'author'));
  return known.get(key)!;
}
