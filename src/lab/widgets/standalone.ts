/** What a page without JupyterLab needs beside the widgets. None of it loads JupyterLab. */
export type { Happening } from '../events/model';
export { bundleFor } from '../translation/bundle';
