import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

import { ILessons } from '../lessons';

export const questionsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:questions',
  autoStart: true,
  requires: [ILessons],
  activate: () => undefined,
};
