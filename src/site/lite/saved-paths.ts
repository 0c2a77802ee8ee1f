import type { Contents } from '@jupyterlab/services';

import { siteUrl } from './site';

const KEY = `jupyterlab-etude:saved:${siteUrl('.')}`;

/** The notebooks kept in this browser. JupyterLite cannot list those whose folder left the site. */
export function savedPaths(): string[] {
  try {
    return [...JSON.parse(localStorage.getItem(KEY) ?? '[]')].map(String);
  } catch {
    return [];
  }
}

export function notePath({ oldValue, newValue }: Contents.IChangedArgs): void {
  const paths = new Set(savedPaths());
  if (oldValue?.path) paths.delete(oldValue.path);
  if (newValue?.type === 'notebook' && newValue.path) paths.add(newValue.path);
  try {
    localStorage.setItem(KEY, JSON.stringify([...paths]));
  } catch (error) {
    console.warn('Etude could not note which notebooks are saved.', error);
  }
}
