import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';

import type { Mark } from '../model';
import { digest } from './keys';

export interface Saved {
  readonly key: string;
  readonly mark: Mark;
}

/** The machine's marks, in a file for each student, so that a class is never in memory at once. */
export class SavedMarks {
  readonly wasEmpty: boolean;

  constructor(private readonly folder: string) {
    mkdirSync(folder, { recursive: true });
    this.wasEmpty = !readdirSync(folder).length;
  }

  /** A file that cannot be read is as none: its student is graded again. */
  read(student: string): Saved[] {
    try {
      const saved = JSON.parse(readFileSync(join(this.folder, nameOf(student)), 'utf8')) as Saved[];
      return saved.filter(one => typeof one.key === 'string' && typeof one.mark.label === 'string');
    } catch {
      return [];
    }
  }

  write(student: string, saved: readonly Saved[]): void {
    // No wait for the disk: what a power cut tears is only graded again.
    const path = join(this.folder, nameOf(student));
    writeFileAtomic.sync(path, JSON.stringify(saved), { fsync: false });
  }

  /** Also removes the drafts that a killed run left. */
  keepOnly(students: readonly string[]): void {
    const kept = new Set(students.map(nameOf));
    for (const name of readdirSync(this.folder)) {
      if (!kept.has(name)) rmSync(join(this.folder, name), { force: true });
    }
  }
}

function nameOf(student: string): string {
  return `${digest(student)}.json`;
}
