import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

import { InputError } from './text';

export interface Found {
  readonly path: string;
  /** The user gave this very path, not a folder above it. */
  readonly isNamed: boolean;
  /** Why a folder could not be searched. */
  readonly refusal?: InputError;
}

const MAX_ENTRIES = 100_000;

/** The files among these paths, and the notebooks in the folders among them, each once. */
export function findNotebooks(paths: readonly string[]): Found[] {
  const seen = new Set<string>();
  return paths.flatMap(named).filter(({ path }) => {
    const real = existsSync(path) ? realpathSync(path) : path;
    return !seen.has(real) && seen.add(real);
  });
}

function named(path: string): Found[] {
  try {
    if (!existsSync(path) || !statSync(path).isDirectory()) return [{ path, isNamed: true }];
    return notebooksIn(path).map(found => ({ path: found, isNamed: false }));
  } catch (error) {
    return [{ path, isNamed: true, refusal: new InputError((error as Error).message) }];
  }
}

/** Not in checkpoints, other hidden folders or installed packages, nor by way of links. */
function notebooksIn(root: string): string[] {
  const found: string[] = [];
  const folders = [root];
  let entries = 0;
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (++entries > MAX_ENTRIES) {
        throw new InputError(`the folder is over the limit of ${MAX_ENTRIES} files.`);
      }
      const path = join(folder, entry.name);
      if (/^(\.|node_modules$|site-packages$)/.test(entry.name)) continue;
      if (entry.isDirectory()) folders.push(path);
      else if (/\.ipynb$/i.test(entry.name)) found.push(path);
    }
  }
  return found.sort(new Intl.Collator('en', { numeric: true }).compare);
}
