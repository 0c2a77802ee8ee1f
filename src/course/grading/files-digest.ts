import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';

import type { LessonFile } from '../files/lesson';
import { lessonFiles } from '../files/lesson-files';
import { InputError } from '../files/text';
import { digest } from './keys';

/** By content, so that a folder which was copied or checked out again is not graded again. */
export async function filesDigest(teacher: LessonFile): Promise<string> {
  const files: unknown[] = [];
  for (const file of lessonFiles(teacher)) {
    const path = resolve(teacher.folder, file.path);
    const hash = createHash('sha256');
    try {
      for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
    } catch (error) {
      throw new InputError(`${path}: the lesson needs this file. ${(error as Error).message}`);
    }
    files.push(file, hash.digest('hex'));
  }
  return digest(files);
}
