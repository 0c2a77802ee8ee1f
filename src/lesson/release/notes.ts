/** What a release tells the teacher. It is JSON, which each front end words for itself. */
import type { CellPlace } from '../model';

/** Why a check cannot be carried out in the learners' copy. */
export type Need =
  /** It compares code, or reads `reference.code`. */
  | 'code'
  /** It compares or calls a function, a class or a method of the solution's. */
  | 'function'
  | 'generator'
  | 'too-large'
  /** The values differ from run to run, even under one seed. */
  | 'unsteady'
  /** It asks in a branch that no trial answer took. */
  | 'unreached';

interface OnCell {
  readonly label: string;
  /** In the teacher's copy. */
  readonly cell: CellPlace;
}

export type ExerciseNote =
  | (OnCell & { readonly kind: 'ungraded'; readonly need: Need })
  | (OnCell & {
      readonly kind:
        | 'values'
        | 'seed'
        | 'clock'
        | 'earlier-answers'
        | 'answer-for-solution'
        | 'frozen'
        | 'solution-kept'
        /** A cell for learners repeats a secret word for word. */
        | 'repeated';
    });

export interface FilesNote {
  readonly kind: 'included' | 'teacher-only' | 'needed' | 'unused' | 'removed' | 'foreign';
  readonly files: readonly string[];
}

export type ReleaseNote = ExerciseNote | FilesNote;

/** The `result` event of `etude release --json-lines`. `Report` is that of the lesson's test. */
export type ReleaseResult<Report> =
  | {
      readonly status: 'released';
      readonly notebook: string;
      readonly autograder?: string;
      readonly notes: readonly ReleaseNote[];
      readonly report: Report;
    }
  | { readonly status: 'failed'; readonly report: Report }
  | { readonly status: 'refused'; readonly message: string };
