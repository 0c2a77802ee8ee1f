import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

import { ILessons } from '../lessons';

export const releasePlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:release',
  autoStart: true,
  requires: [ILessons],
  activate: () => undefined,
};
