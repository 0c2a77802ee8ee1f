/** What testing a lesson found. All of it is JSON, and its texts are plain, for the author. */
import type { CellPlace } from '../../lesson';

/** `broken` is a fault in the lesson, as a `problem` is; `failed` is the wrong feedback. */
export type TestStatus = 'passed' | 'failed' | 'broken';

export interface TestCase {
  /** `tests` is a tests cell as a whole, and `sample` is one `expectFeedback` in it. */
  readonly kind: 'setup' | 'solution' | 'starter' | 'sample' | 'tests' | 'question';
  /** Of the exercise or the question. */
  readonly label: string;
  /** Counted from 1, among the exercise's cases of this kind. */
  readonly number: number;
  readonly status: TestStatus;
  /** The cell under test. */
  readonly cell: CellPlace;
  /** A sample's code. */
  readonly code?: string;
  readonly expected: string;
  readonly got: string;
  /** The cell at fault, where a case is broken by another than its own. */
  readonly cause?: CellPlace;
}

export interface Remark {
  /** `lint` is among the lesson's own problems; `file` is an input that cannot be tested. */
  readonly source: 'lint' | 'test' | 'file';
  readonly severity: 'error' | 'warning';
  readonly cell?: CellPlace;
  readonly message: string;
}

export interface LessonReport {
  readonly path: string;
  readonly status: TestStatus;
  readonly seconds: number;
  readonly cases: readonly TestCase[];
  readonly remarks: readonly Remark[];
}

export interface Totals extends Record<TestStatus, number> {
  readonly warnings: number;
}

export interface TestReport {
  readonly status: TestStatus;
  readonly totals: Totals;
  readonly lessons: readonly LessonReport[];
}

/** Sent before each exercise or question. */
export interface TestProgress {
  readonly path: string;
  readonly label: string;
  readonly done: number;
  readonly total: number;
}

type Findings = Pick<LessonReport, 'cases' | 'remarks'>;

/** A remark that is an error counts as broken. */
export function totalsOf(...lessons: readonly Findings[]): Totals {
  const totals = { passed: 0, failed: 0, broken: 0, warnings: 0 };
  for (const { cases, remarks } of lessons) {
    for (const { status } of cases) totals[status]++;
    for (const { severity } of remarks) totals[severity === 'error' ? 'broken' : 'warnings']++;
  }
  return totals;
}

export function statusOf({ broken, failed }: Totals): TestStatus {
  return broken ? 'broken' : failed ? 'failed' : 'passed';
}
