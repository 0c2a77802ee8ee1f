import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

import { ILessons } from '../lessons';

export const authorPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:author',
  autoStart: true,
  requires: [ILessons],
  activate: () => undefined,
};
