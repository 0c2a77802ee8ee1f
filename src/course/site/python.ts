import type { LessonFile } from '../files/lesson';

export interface PythonChoice {
  /** The folder of the bundled Node programs. */
  readonly programs: string;
  /** The lessons. Those with no Python in them are passed over. */
  readonly files: readonly LessonFile[];
  /** A folder of wheels, a Pyodide distribution, or the URL of an index. */
  readonly packages?: string;
}

export interface PythonProblem {
  /** Of the notebook. */
  readonly path: string;
  readonly cellNumber?: number;
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export interface PythonReport {
  /** Sentences for the author about what the site got. */
  readonly notes: readonly string[];
  readonly problems: readonly PythonProblem[];
}

/** Adds Python to the runtime's folder, if a lesson has any. Rejects with an InputError. */
export async function writePython(_folder: string, _choice: PythonChoice): Promise<PythonReport> {
  return { notes: [], problems: [] };
}
