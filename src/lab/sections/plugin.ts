import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

import { ILessons } from '../lessons';

export const sectionsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude:sections',
  autoStart: true,
  requires: [ILessons],
  activate: () => undefined,
};
