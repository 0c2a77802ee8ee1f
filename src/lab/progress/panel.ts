import type { Notebook } from '@jupyterlab/notebook';
import type { TranslationBundle } from '@jupyterlab/translation';
import { LabIcon } from '@jupyterlab/ui-components';
import { Panel } from '@lumino/widgets';

import type { OpenLesson } from '../open-lesson';
import { Summary } from './summary';
import { TaskList } from './task-list';

const progressIcon = new LabIcon({
  name: 'jupyterlab-etude:progress',
  svgstr:
    '<svg xmlns="http://www.w3.org/2000/svg" width="16" viewBox="0 0 16 16"><path class="jp-icon3" fill="none" stroke="#616161" stroke-width="1.4" d="M1.5 4.25 3.25 6l3-3.5M8.5 4.5h6M1.5 11.25 3.25 13l3-3.5M8.5 11.5h6"/></svg>',
});

/** The sidebar's view of one lesson. It draws only while it is on screen. */
export class ProgressPanel extends Panel {
  private lesson?: OpenLesson;
  private notebook?: Notebook;
  private parts: (Summary | TaskList)[] = [];

  constructor(trans: TranslationBundle) {
    super();
    this.id = 'etude-progress';
    this.addClass('etude-Progress');
    this.title.icon = progressIcon;
    this.title.caption = trans.__('Lesson Progress');
    this.node.role = 'region';
    this.node.ariaLabel = this.title.caption;
  }

  follow(lesson?: OpenLesson, notebook?: Notebook): void {
    if (notebook === this.notebook) return;
    this.lesson?.scoreboard.changed.disconnect(this.update, this);
    for (const part of this.parts) part.dispose();
    this.lesson = lesson;
    this.notebook = notebook;
    this.parts =
      lesson && notebook ? [new Summary(lesson, notebook), new TaskList(lesson, notebook)] : [];
    for (const part of this.parts) this.addWidget(part);
    lesson?.scoreboard.changed.connect(this.update, this);
    this.update();
  }

  takeFocus(): void {
    this.onUpdateRequest();
    this.node.querySelector<HTMLElement>('button:not([hidden])')?.focus();
  }

  protected override onAfterShow(): void {
    this.update();
  }

  protected override onAfterAttach(): void {
    this.update();
  }

  protected override onUpdateRequest(): void {
    if (this.isVisible) for (const part of this.parts) part.draw();
  }
}
