import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import * as v from 'valibot';
import writeFileAtomic from 'write-file-atomic';

import type { LessonFile } from '../files/lesson';
import { InputError } from '../files/text';
import { FILES } from '../marking/folder';
import { readMarks } from '../marking/marks';
import { isExercise, subjectsOf } from './assignment';
import { digest } from './keys';
import { takeLock } from './lock';
import { realPath } from './places';
import { SavedMarks } from './saved-marks';

const OURS = '.etude-grade';
const LITTER = /^(\..*|Thumbs\.db|desktop\.ini)$/;

const OWNER = v.object({
  id: v.pipe(v.string(), v.uuid()),
  /** From the output folder. */
  notebook: v.string(),
  /** By which a renamed or mended copy of the notebook is known. */
  fingerprints: v.array(v.string()),
});
type Owner = v.InferOutput<typeof OWNER>;

export interface OutFolder {
  /** The same in every run into this folder. */
  readonly id: string;
  readonly marks: SavedMarks;
  release(): void;
}

/** Refuses a folder that holds other files or another assignment's marks, or that is in use. */
export function claimFolder(out: string, teacher: LessonFile): OutFolder {
  try {
    return claim(out, teacher);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${out}: the folder cannot be written. ${(error as Error).message}`);
  }
}

function claim(out: string, teacher: LessonFile): OutFolder {
  const ours = join(out, OURS);
  const isKnown = existsSync(ours) || existsSync(join(out, FILES.own));
  if (existsSync(out) && !isKnown) refuseUnlessEmpty(out);
  // Marks by hand that cannot be read would stop the run at its very end.
  readMarks(out);
  const ownerFile = join(ours, 'assignment.json');
  const before = readOwner(ownerFile);
  const owner: Owner = {
    id: before?.id ?? randomUUID(),
    notebook: relative(realPath(out), realPath(teacher.path)),
    fingerprints: subjectsOf(teacher.lesson).map(one =>
      digest(one.label, isExercise(one) ? [one.starter, one.shownSolution?.source] : one.source),
    ),
  };
  if (before && !isSame(before, owner)) {
    throw new InputError(
      `${out}: this folder holds the marks of another assignment, ${join(out, before.notebook)}. ` +
        'Name a new folder with --out.',
    );
  }
  mkdirSync(ours, { recursive: true });
  const lock = takeLock(join(ours, 'lock'));
  if ('holder' in lock) {
    throw new InputError(
      `${out}: another "etude grade" (${lock.holder}) is writing to this folder. ` +
        'Wait for it to end, or name another folder with --out.',
    );
  }
  writeFileAtomic.sync(ownerFile, JSON.stringify(owner), { fsync: false });
  return { id: owner.id, marks: new SavedMarks(join(ours, 'marks')), release: lock.release };
}

function refuseUnlessEmpty(out: string): void {
  if (!statSync(out).isDirectory()) throw new InputError(`${out}: this is a file, not a folder.`);
  const stranger = readdirSync(out).find(name => !LITTER.test(name) && name !== FILES.marks);
  if (stranger === undefined) return;
  throw new InputError(
    `${out}: this folder holds files that "etude grade" did not write, such as ${stranger}. ` +
      'Name a new or empty folder with --out.',
  );
}

function readOwner(path: string): Owner | undefined {
  try {
    return v.parse(OWNER, JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return undefined;
  }
}

function isSame(before: Owner, now: Owner): boolean {
  const shared = before.fingerprints.filter(one => now.fingerprints.includes(one));
  return before.notebook === now.notebook || 2 * shared.length >= before.fingerprints.length;
}
