import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

import { ILessons } from '../lessons';

export const progressPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:progress',
  autoStart: true,
  requires: [ILessons],
  activate: () => undefined,
};
