import { chmodSync, copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { realpathSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

import type { FilesNote } from '../../lesson';
import { foldersAbove, MANIFEST } from '../files/file-names';
import { InputError } from '../files/text';
import { planChanges } from './changes';
import { DRAFT, holds, realPlace, sha256Of } from './out-folder';
import type { Release } from './prepare';

/**
 * Writes a draft beside `out`, and searches it for secrets. A new folder then appears whole; in
 * one that exists each file is replaced whole, the notebook last. Rejects with an InputError.
 */
export async function writeRelease(release: Release, out: string): Promise<FilesNote[]> {
  const real = realPlace(out);
  let scratch: string | undefined;
  try {
    const own = release.files.find(file => holds(real, realpathSync(file.source)));
    if (own) {
      throw new InputError(
        `${out}: the lesson's own file ${own.path} is in this folder. Choose another.`,
      );
    }
    const isNew = !existsSync(real);
    // The folder above one that exists may be read-only, or on another disk.
    const [home, prefix] = isNew ? [dirname(real), `.${basename(real)}`] : [real, ''];
    scratch = freshScratch(home, prefix + DRAFT);
    const draft = join(scratch, 'copy');
    const digests = await writeDraft(release, draft);
    const { manifest, stale, foreign } = await planChanges(release, digests, out);
    writeFileSync(join(draft, MANIFEST), `${JSON.stringify(manifest, null, 1)}\n`);

    if (isNew) renameSync(draft, real);
    else {
      for (const path of stale) remove(real, path);
      for (const path of [...digests.keys(), MANIFEST]) {
        mkdirSync(dirname(join(real, path)), { recursive: true });
        renameSync(join(draft, path), join(real, path));
      }
    }
    const notes: FilesNote[] = [
      { kind: 'removed', files: stale },
      { kind: 'foreign', files: foreign },
    ];
    return notes.filter(note => note.files.length);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new InputError(`${out}: the release cannot be written. ${(error as Error).message}`);
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}

/** Clears away the drafts of runs that were killed. */
function freshScratch(home: string, prefix: string): string {
  mkdirSync(home, { recursive: true });
  for (const name of readdirSync(home).filter(one => one.startsWith(prefix))) {
    rmSync(join(home, name), { recursive: true, force: true });
  }
  return mkdtempSync(join(home, prefix));
}

/** Returns each file's digest by its path, the notebook last. */
async function writeDraft(release: Release, draft: string): Promise<Map<string, string>> {
  const { name, notebook, files, guard } = release;
  const digests = new Map<string, string>();
  for (const { path, source } of [...files, { path: name, source: undefined }]) {
    const target = join(draft, path);
    mkdirSync(dirname(target), { recursive: true });
    if (source === undefined) writeFileSync(target, `${JSON.stringify(notebook, null, 1)}\n`);
    else {
      copyFileSync(source, target);
      chmodSync(target, statSync(target).mode | 0o644);
    }
    guard.checkFile(source ?? name, target);
    digests.set(path, await sha256Of(target));
  }
  return digests;
}

function remove(out: string, path: string): void {
  rmSync(join(out, path));
  for (const folder of foldersAbove(path).reverse()) {
    if (!readdirSync(join(out, folder)).length) rmdirSync(join(out, folder));
  }
}
