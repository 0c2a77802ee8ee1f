import type { LessonFile } from '../files/lesson';

/** Writes the zip into the folder `out`, and returns its path. */
export async function writeAutograder(
  teacher: LessonFile,
  out: string,
  { programs }: { readonly programs: string },
): Promise<string> {
  throw new Error(`No autograder can be written yet for ${teacher.path} (${out}, ${programs}).`);
}
