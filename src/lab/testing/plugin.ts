import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

import { ILessons } from '../lessons';

export const testingPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:testing',
  autoStart: true,
  requires: [ILessons],
  activate: () => undefined,
};
