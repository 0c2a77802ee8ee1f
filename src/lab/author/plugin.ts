import type { JupyterFrontEnd, JupyterFrontEndPlugin } from '@jupyterlab/application';
import { ICommandPalette } from '@jupyterlab/apputils';
import { IDefaultFileBrowser } from '@jupyterlab/filebrowser';
import { ILauncher } from '@jupyterlab/launcher';
import { INotebookTools, INotebookTracker, type NotebookPanel } from '@jupyterlab/notebook';

import { ILessons } from '../lessons';
import { chainFeature } from './chain-view';
import { isEditable } from './edits';
import { insertExercise, insertQuestion } from './insert';
import { LessonInspector } from './inspector';
import { addNewLesson } from './new-lesson';

function activate(
  app: JupyterFrontEnd,
  lessons: ILessons,
  tracker: INotebookTracker,
  palette: ICommandPalette | null,
  tools: INotebookTools | null,
  launcher: ILauncher | null,
  browser: IDefaultFileBrowser | null,
): void {
  const { trans } = lessons;
  const editable = (): NotebookPanel | undefined => {
    const panel = tracker.currentWidget;
    if (!panel || panel !== app.shell.currentWidget || !panel.context.isReady) return undefined;
    return isEditable(lessons.in(panel).document) ? panel : undefined;
  };
  const add = (command: string, label: string, act: (panel: NotebookPanel) => unknown): void => {
    app.commands.addCommand(command, {
      label,
      describedBy: { args: { type: 'object', properties: {} } },
      isEnabled: () => !!editable(),
      isVisible: () =>
        !tracker.currentWidget || !lessons.in(tracker.currentWidget).document.lesson.released,
      execute: () => editable() && act(editable()!),
    });
    palette?.addItem({ command, category: trans.__('Lesson') });
  };

  add('etude:insert-exercise', trans.__('Insert Exercise'), panel =>
    insertExercise(panel.content, lessons.in(panel).document, trans),
  );
  add('etude:insert-question', trans.__('Insert Question'), panel =>
    insertQuestion(panel.content, lessons.in(panel).document, trans),
  );
  if (tools) {
    const inspector = new LessonInspector(tools, tracker, lessons);
    add('etude:edit-options', trans.__('Edit Role and Options'), () => {
      // JupyterLab keeps the tools in its property inspector, and Notebook 7 on their own.
      for (const id of ['jp-property-inspector', tools.id]) app.shell.activateById(id);
      // After the side panel has taken the focus for itself.
      requestAnimationFrame(() => inspector.takeFocus());
    });
  }
  addNewLesson(app, lessons, palette, launcher, browser);
  lessons.addCellFeature(chainFeature);
}

export const authorPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:author',
  description: 'Commands and forms for writing a lesson.',
  autoStart: true,
  requires: [ILessons, INotebookTracker],
  optional: [ICommandPalette, INotebookTools, ILauncher, IDefaultFileBrowser],
  activate,
};
