import type { Cell } from '@jupyterlab/cells';
import type { CodeMirrorEditor } from '@jupyterlab/codemirror';

import type { CellFeature } from '../lessons';
import type { OpenLesson } from '../open-lesson';
import { AidPanel } from '../widgets/aids';
import { AlertSlot } from '../widgets/alert';
import { AuthorNotes } from '../widgets/author-notes';
import { ExerciseBar } from '../widgets/bar';
import type { Host } from '../widgets/host';
import { aidCards, authorNotes, causeText, roleText } from './cell-content';
import { addSlots, type CellSlots } from './cell-slots';
import { underline } from './underline';

interface Parts {
  readonly slots: CellSlots;
  readonly notes: AuthorNotes;
  readonly bar: ExerciseBar;
  readonly prepended: AlertSlot;
  readonly appended: AlertSlot;
  readonly notice: AlertSlot;
  readonly aids: AidPanel;
}

/** Everything that Etude draws on one cell widget. It keeps no state but what is on screen. */
export class CellView {
  private parts?: Parts;
  private readonly features = new Map<CellFeature, (news: boolean) => void>();

  constructor(
    private readonly cell: Cell,
    private readonly lesson: OpenLesson,
    private readonly host: Host,
  ) {
    const mountWhenPossible = (): void => {
      if (!this.parts) this.render();
    };
    void cell.ready.then(mountWhenPossible);
    cell.inViewportChanged.connect(mountWhenPossible);
  }

  render(): void {
    if (this.cell.isDisposed || this.cell.model.isDisposed) return;
    // What is there from the start was restored, and is not announced.
    const news = this.parts !== undefined;
    this.parts ??= this.mount();
    if (!this.parts) return;
    this.renderNotes(this.parts);
    this.renderExercise(this.parts, news);
    this.renderAlerts(this.parts, news);
    this.renderFeatures(this.parts);
  }

  /** Only the cell that the user is at may scroll the page. */
  private get isActive(): boolean {
    return this.cell.hasClass('jp-mod-active');
  }

  private mount(): Parts | undefined {
    const { cell, host, lesson } = this;
    const slots = addSlots(cell);
    if (!slots) return undefined;
    const parts: Parts = {
      slots,
      notes: new AuthorNotes(),
      bar: new ExerciseBar(host.trans, action => void lesson.perform(action, cell)),
      prepended: new AlertSlot(host),
      appended: new AlertSlot(host),
      notice: new AlertSlot(host),
      aids: new AidPanel(host),
    };
    for (const part of [parts.notes, parts.bar]) slots.aboveInput.addWidget(part);
    slots.belowInput.addWidget(parts.prepended);
    for (const part of [parts.appended, parts.notice, parts.aids])
      slots.belowOutput.addWidget(part);
    return parts;
  }

  private renderFeatures({ slots }: Parts): void {
    const { cell, lesson, host, features } = this;
    for (const feature of lesson.services.cellFeatures) {
      const news = features.has(feature);
      if (!news && feature.wants(lesson, cell.model.id)) {
        features.set(feature, feature.mount({ cell, slots, lesson, host }));
      }
      features.get(feature)?.(news);
    }
  }

  private renderNotes({ notes }: Parts): void {
    const { document } = this.lesson;
    const { model } = this.cell;
    if (document.view === 'learner') notes.display(undefined, []);
    else notes.display(roleText(document, model.id), authorNotes(document, model, this.host.trans));
  }

  private renderExercise({ bar, aids }: Parts, news: boolean): void {
    const { cell, lesson, host } = this;
    const exercise = lesson.document.exercise(cell.model.id);
    const state = lesson.barState(cell.model);
    cell.toggleClass('etude-mod-exercise', state !== undefined);
    bar.setHidden(!state);
    if (state) bar.display(state);
    aids.display(
      exercise && state ? aidCards(exercise, state, host.trans) : [],
      news && this.isActive,
    );
  }

  private renderAlerts({ prepended, appended, notice }: Parts, news: boolean): void {
    const { board, document } = this.lesson;
    const { model, editor } = this.cell;
    const transient = board.get(model.id);
    const stored = document.exercise(model.id) && document.progress.get(model).feedback;
    const verdict = transient.execution ? undefined : (transient.remark ?? stored);
    const stale = verdict !== undefined && verdict.code !== model.sharedModel.getSource();

    const problem = document.view === 'author' ? transient.problem : undefined;
    const detail = problem && causeText(problem, this.host.trans);
    const awaited = this.isActive;
    const isNew = news && (transient.remark !== undefined || transient.justJudged);
    const state = verdict && { content: { ...verdict, detail }, stale, news: isNew, awaited };
    prepended.display(verdict?.location === 'prepend' ? state : undefined);
    appended.display(verdict?.location === 'prepend' ? undefined : state);
    notice.display(transient.notice && { content: transient.notice, news, awaited });
    underline((editor as CodeMirrorEditor).editor, stale ? undefined : verdict?.range);
  }
}
