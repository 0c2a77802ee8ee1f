import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

import { ILessons } from '../lessons';

export const eventsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:events',
  autoStart: true,
  requires: [ILessons],
  activate: () => undefined,
};
