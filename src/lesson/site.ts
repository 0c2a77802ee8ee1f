/** What `etude site` tells the JupyterLite pages of a site. */

export const SITE_OPTION = 'etudeSite';
/** JupyterLite looks for documents in this folder. */
export const FILES_FOLDER = 'files';
export const RUNTIME_FOLDER = 'runtime';

export interface SiteKernel {
  readonly name: string;
  readonly display_name: string;
  readonly language: string;
}

export interface SiteLesson {
  /** As Jupyter has it: from the folder of documents. */
  readonly path: string;
  readonly edition: string;
  /** From a path beside the notebook to a digest of the file. */
  readonly files: Readonly<Record<string, string>>;
}

export interface SiteDescription {
  readonly kernels: readonly SiteKernel[];
  readonly lessons: readonly SiteLesson[];
}

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}
