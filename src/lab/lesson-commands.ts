import type { ICommandPalette } from '@jupyterlab/apputils';
import type { INotebookTracker, Notebook } from '@jupyterlab/notebook';
import type { CommandRegistry } from '@lumino/commands';

import type { ILessons } from './lessons';
import type { OpenLesson } from './open-lesson';

interface LessonCommand {
  readonly id: string;
  readonly label: string;
  isEnabled(lesson: OpenLesson): boolean;
  execute(lesson: OpenLesson, notebook: Notebook): unknown;
}

/** Adds commands that act on the current notebook's lesson as a whole. */
export function addLessonCommands(
  commands: CommandRegistry,
  palette: ICommandPalette | null,
  tracker: INotebookTracker,
  lessons: ILessons,
  definitions: readonly LessonCommand[],
): void {
  for (const { id, label, isEnabled, execute } of definitions) {
    const applies = (): boolean =>
      !!tracker.currentWidget && isEnabled(lessons.in(tracker.currentWidget));
    commands.addCommand(id, {
      label,
      describedBy: { args: { type: 'object', properties: {} } },
      isEnabled: applies,
      execute: () => {
        const panel = tracker.currentWidget;
        return panel && applies() ? execute(lessons.in(panel), panel.content) : undefined;
      },
    });
    palette?.addItem({ command: id, category: lessons.trans.__('Lesson') });
  }
}
