import type { JupyterFrontEnd } from '@jupyterlab/application';
import type { INotebookTracker } from '@jupyterlab/notebook';

import type { ILessons } from '../lessons';
import type { OpenLesson } from '../open-lesson';
import { ProgressPanel } from './panel';

/** The shells of JupyterLab and of Notebook 7 both have these. */
type Shell = JupyterFrontEnd.IShell & { collapseLeft?(): void; collapseRight?(): void };

export function hasTasks({ document: { lesson } }: OpenLesson): boolean {
  return lesson.exercises.length + lesson.questions.length > 0;
}

/** Keeps the progress panel in the sidebar while the current notebook is a lesson, and only then. */
export class Sidebar {
  private readonly panel: ProgressPanel;
  private watched?: OpenLesson;
  private wasOpen = false;

  constructor(
    private readonly shell: Shell,
    private readonly tracker: INotebookTracker,
    private readonly lessons: ILessons,
  ) {
    this.panel = new ProgressPanel(lessons.trans);
    tracker.currentChanged.connect(this.sync, this);
    this.sync();
  }

  toggle(): void {
    const { panel, shell } = this;
    if (!panel.isVisible) {
      shell.activateById(panel.id);
      panel.takeFocus();
    } else if ([...shell.widgets('left')].includes(panel)) {
      shell.collapseLeft?.();
    } else {
      shell.collapseRight?.();
    }
  }

  private sync(): void {
    const { panel, shell } = this;
    const current = this.tracker.currentWidget;
    const lesson = current && !current.isDisposed ? this.lessons.in(current) : undefined;
    if (lesson !== this.watched) {
      this.watched?.document.changed.disconnect(this.sync, this);
      lesson?.document.changed.connect(this.sync, this);
      this.watched = lesson;
    }
    if (lesson && hasTasks(lesson)) {
      panel.follow(lesson, current!.content);
      if (panel.parent) return;
      shell.add(panel, 'right', { rank: 50 });
      if (this.wasOpen) shell.activateById(panel.id);
    } else if (panel.parent) {
      this.wasOpen = panel.isVisible;
      panel.follow();
      panel.parent = null;
    }
  }
}
