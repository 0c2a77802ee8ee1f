import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

import { ILessons } from '../lessons';

export const editorPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:editor',
  autoStart: true,
  requires: [ILessons],
  activate: () => undefined,
};
