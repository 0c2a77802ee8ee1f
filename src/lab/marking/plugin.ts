import {
  ILayoutRestorer,
  type JupyterFrontEnd,
  type JupyterFrontEndPlugin,
} from '@jupyterlab/application';
import { ICommandPalette, WidgetTracker } from '@jupyterlab/apputils';
import { PathExt } from '@jupyterlab/coreutils';
import { FileDialog, IDefaultFileBrowser } from '@jupyterlab/filebrowser';
import { IRenderMimeRegistry } from '@jupyterlab/rendermime';
import { editIcon } from '@jupyterlab/ui-components';

import { ILessons } from '../lessons';
import { MarkingPanel } from './panel';

const OPEN = 'etude:mark-answers';
const OPEN_SELECTED = 'etude:mark-selected';
const MOVE = 'etude:move-in-marking';
const GRADES = 'grades.json';

function activate(
  app: JupyterFrontEnd,
  { trans }: ILessons,
  rendermime: IRenderMimeRegistry,
  browser: IDefaultFileBrowser | null,
  palette: ICommandPalette | null,
  restorer: ILayoutRestorer | null,
): void {
  const { commands, shell } = app;
  const { contents, serverSettings } = app.serviceManager;
  const tracker = new WidgetTracker<MarkingPanel>({ namespace: 'etude-marking' });

  const open = async (folder: string): Promise<void> => {
    const path = contents.localPath(folder);
    const panel =
      tracker.find(one => one.path === path) ??
      new MarkingPanel(path, trans, rendermime, serverSettings);
    if (!tracker.has(panel)) {
      shell.add(panel, 'main');
      await tracker.add(panel);
    }
    shell.activateById(panel.id);
  };

  /** The file browser's folder if it has results, and otherwise the one that the teacher picks. */
  const chooseFolder = async (): Promise<string | undefined> => {
    if (!browser) return undefined;
    const { model } = browser;
    if ([...model.items()].some(({ name }) => name === GRADES)) return model.path;
    const { value } = await FileDialog.getExistingDirectory({
      manager: model.manager,
      title: trans.__('Choose the folder with the grades'),
      defaultPath: model.path,
    });
    return value?.[0]?.path;
  };

  const selectedGrades = (): string | undefined =>
    [...(browser?.selectedItems() ?? [])].find(({ name }) => name === GRADES)?.path;

  commands.addCommand(OPEN, {
    label: trans.__('Mark Answers…'),
    caption: trans.__('Give points and comments to a graded class'),
    describedBy: { args: { type: 'object', properties: { path: { type: 'string' } } } },
    execute: async ({ path }) => {
      const folder = typeof path === 'string' ? path : await chooseFolder();
      if (folder !== undefined) await open(folder);
    },
  });
  commands.addCommand(OPEN_SELECTED, {
    label: trans.__('Mark Answers'),
    icon: editIcon.bindprops({ stylesheet: 'menuItem' }),
    describedBy: { args: { type: 'object', properties: {} } },
    isVisible: () => selectedGrades() !== undefined,
    execute: () => {
      const path = selectedGrades();
      return path && open(PathExt.dirname(path));
    },
  });
  commands.addCommand(MOVE, {
    label: trans.__('Go to Another Student or Question'),
    describedBy: {
      args: {
        type: 'object',
        properties: { students: { type: 'number' }, questions: { type: 'number' } },
      },
    },
    isEnabled: () => !!tracker.currentWidget,
    execute: ({ students, questions }) => {
      const view = tracker.currentWidget?.view;
      if (typeof students === 'number') view?.step(students);
      if (typeof questions === 'number') view?.stepQuestion(questions);
    },
  });
  palette?.addItem({ command: OPEN, category: trans.__('Exercise') });
  void restorer?.restore(tracker, {
    command: OPEN,
    args: ({ path }) => ({ path }),
    name: ({ path }) => `/${path}`,
  });
}

export const markingPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:marking',
  description: 'Marks written answers, and overrides scores, in the results of etude grade.',
  autoStart: true,
  requires: [ILessons, IRenderMimeRegistry],
  optional: [IDefaultFileBrowser, ICommandPalette, ILayoutRestorer],
  activate,
};
