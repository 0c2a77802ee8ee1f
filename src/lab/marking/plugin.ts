import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

import { ILessons } from '../lessons';

export const markingPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:marking',
  autoStart: true,
  requires: [ILessons],
  activate: () => undefined,
};
