/** The folder that is put on the host, and what earlier builds have put into it. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync } from 'node:fs';
import { rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as v from 'valibot';

import { foldersAbove, statsOf } from '../files/file-names';
import { InputError, readBytes } from '../files/text';
import { DRAFT, entriesIn, realPlace } from '../release/out-folder';

const RECORD = '.etude-site.json';
const RecordSchema = v.object({ version: v.literal(1), files: v.array(v.string()) });

/** The files of the last build. Refuses a folder that holds something, but no site. */
export function earlierFiles(out: string): Set<string> {
  if (statsOf(out)?.isDirectory() === false) throw new InputError(`${out}: this is a file.`);
  const record = join(out, RECORD);
  if (!existsSync(record)) {
    const names = existsSync(out) ? readdirSync(out) : [];
    if (names.every(name => /^(\.git|\.DS_Store)$/.test(name) || name.startsWith(DRAFT)))
      return new Set();
    throw new InputError(
      `${out}: this folder is not a site of Etude's, and is not empty. Choose a new or an empty folder.`,
    );
  }
  try {
    return new Set(v.parse(RecordSchema, JSON.parse(readBytes(record).toString())).files);
  } catch {
    throw new InputError(`${record}: this list of files is damaged. Build into a new folder.`);
  }
}

/**
 * Has `write` make the site in a draft, and then puts that in place. Files that no build wrote,
 * such as a host's settings, stay. `write` also gets a folder for its litter.
 */
export async function replaceSite<Result>(
  out: string,
  write: (draft: string, scratch: string) => Promise<Result>,
): Promise<Result> {
  const real = realPlace(out);
  const isNew = !existsSync(real);
  // The folder above one that exists may be read-only, or on another disk.
  const [home, prefix] = isNew ? [dirname(real), `.${basename(real)}${DRAFT}`] : [real, DRAFT];
  let scratch: string | undefined;
  try {
    mkdirSync(home, { recursive: true });
    for (const name of readdirSync(home).filter(one => one.startsWith(prefix))) {
      rmSync(join(home, name), { recursive: true, force: true });
    }
    scratch = mkdtempSync(join(home, prefix));
    const draft = join(scratch, 'site');
    const result = await write(draft, scratch);
    const files = [...entriesIn(draft).keys()].sort();
    if (isNew) {
      writeRecord(draft, files);
      renameSync(draft, real);
    } else moveIn(draft, files, out);
    return result;
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new InputError(`${out}: the site cannot be written. ${(error as Error).message}`);
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}

function moveIn(draft: string, files: readonly string[], out: string): void {
  const [earlier, present, fresh] = [earlierFiles(out), entriesIn(out), new Set(files)];
  const needed = new Set([...files, ...files.flatMap(foldersAbove)]);
  const obstacle = [...present.keys()].find(
    path =>
      !earlier.has(path) && (needed.has(path) || foldersAbove(path).some(one => fresh.has(one))),
  );
  if (obstacle) {
    throw new InputError(
      `${join(out, obstacle)}: the site needs this place, and Etude did not write the file. Move it away.`,
    );
  }
  // A build that is cut short must leave no file that the next one takes for the user's.
  writeRecord(out, [...new Set([...earlier, ...files])]);
  for (const path of present.keys()) {
    if (!earlier.has(path) || fresh.has(path)) continue;
    rmSync(join(out, path));
    for (const folder of foldersAbove(path).reverse()) {
      if (!readdirSync(join(out, folder)).length) rmdirSync(join(out, folder));
    }
  }
  for (const path of files) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    renameSync(join(draft, path), join(out, path));
  }
  writeRecord(out, files);
}

function writeRecord(folder: string, files: readonly string[]): void {
  writeFileSync(join(folder, RECORD), `${JSON.stringify({ version: 1, files }, null, 1)}\n`);
}
