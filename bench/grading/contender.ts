import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';

import type { Student } from './assignment';

/** Each student's points for each exercise. */
export type Marks = Record<string, number[]>;

export interface Prepared {
  /** All that is timed. */
  grade(): Promise<unknown>;
  marks(): Promise<Marks>;
}

export type Contender = (folder: string, students: readonly Student[]) => Promise<Prepared>;

export async function execute(program: string, args: string[], cwd: string): Promise<string> {
  // A rival starts its kernel and its helpers by name.
  const PATH = program.includes('/') ? `${dirname(program)}:${process.env.PATH}` : process.env.PATH;
  const options = { cwd, env: { ...process.env, PATH }, maxBuffer: 2 ** 28 };
  return (await promisify(execFile)(program, args, options)).stdout;
}

export function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

export function notebookOf(
  cells: readonly (readonly [source: string, metadata?: object])[],
): string {
  return JSON.stringify({
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { kernelspec: { name: 'python3', display_name: 'Python 3', language: 'python' } },
    cells: cells.map(([source, metadata = {}], at) => ({
      id: `cell${at}`,
      cell_type: 'code',
      source,
      metadata,
      outputs: [],
      execution_count: null,
    })),
  });
}

/** Deals the students out, for as many runs side by side. */
export function dealt(students: readonly Student[], hands: number): Student[][] {
  return Array.from({ length: Math.min(hands, students.length) }, (_, hand) =>
    students.filter((_, at) => at % hands === hand),
  );
}
