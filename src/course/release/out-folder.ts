/** The folder that learners get, and what earlier releases have put into it. */
import { createHash } from 'node:crypto';
import { createReadStream, existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import * as v from 'valibot';

import { dig } from '../../lesson/json';
import { MANIFEST, MAX_FILES, statsOf } from '../files/file-names';
import type { LessonFile } from '../files/lesson';
import { dataFolders } from '../files/lesson-files';
import { readNotebook } from '../files/notebook';
import { InputError, readBytes } from '../files/text';

/** How the name of a release's unfinished folder starts. */
export const DRAFT = '.etude-draft-';

const ManifestSchema = v.object({
  version: v.literal(1),
  files: v.array(v.object({ lesson: v.string(), path: v.string(), sha256: v.string() })),
});

export type Manifest = v.InferOutput<typeof ManifestSchema>;

export function refuseOwnFolders(teacher: LessonFile, out: string): void {
  const refuse = (cause: string): never => {
    throw new InputError(`${out}: ${cause} Choose a folder for the learners alone.`);
  };
  const real = realPlace(out);
  if (statsOf(real)?.isDirectory() === false) refuse('this is a file.');
  const own = [realPlace(teacher.folder), realPlace(teacher.path)];
  if (own.some(path => holds(real, path))) refuse('your own copy of the lesson is in this folder.');
  for (const name of dataFolders(teacher)) {
    const data = realPlace(resolve(teacher.folder, name));
    if (holds(real, data) || (name !== '.' && holds(data, real))) {
      refuse("this folder and the lesson's data folder lie one inside the other.");
    }
  }
}

export function readManifest(out: string): Manifest {
  const path = join(out, MANIFEST);
  if (!existsSync(path)) return { version: 1, files: [] };
  try {
    return v.parse(ManifestSchema, JSON.parse(readBytes(path).toString()));
  } catch {
    throw new InputError(
      `${path}: this list of released files is damaged. Release to a new folder.`,
    );
  }
}

/** Every file and link in it, but for those of version control. No link is followed. */
export function entriesIn(out: string): Map<string, 'file' | 'link'> {
  const entries = new Map<string, 'file' | 'link'>();
  const folders = existsSync(out) ? ['.'] : [];
  for (const folder of folders) {
    for (const entry of readdirSync(join(out, folder), { withFileTypes: true })) {
      const path = posix.join(folder, entry.name);
      if (path === MANIFEST || path.startsWith(DRAFT) || entry.name === '.git') continue;
      if (entry.isDirectory()) folders.push(path);
      else entries.set(path, entry.isFile() ? 'file' : 'link');
      if (entries.size + folders.length > 2 * MAX_FILES) {
        throw new InputError(`${out}: it is over the limit of ${2 * MAX_FILES} files.`);
      }
    }
  }
  return entries;
}

export function isReleasedCopy(path: string): boolean {
  try {
    return dig(readNotebook(path).metadata, 'etude', 'released') === true;
  } catch {
    return false;
  }
}

export async function sha256Of(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** Through links, also for a path that does not exist yet. */
export function realPlace(path: string): string {
  const whole = resolve(path);
  if (existsSync(whole) || dirname(whole) === whole) return realpathSync(whole);
  return join(realPlace(dirname(whole)), basename(whole));
}

export function holds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
