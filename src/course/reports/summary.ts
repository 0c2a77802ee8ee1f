/** What the commands print about a class. */
export interface Summary {
  readonly students: number;
  /** Those with work to grade. */
  readonly graded: number;
  /** What the assignment is worth. */
  readonly max: number;
  /** Of the totals so far; null when nobody has one. */
  readonly mean: number | null;
  /** How many students have each kind of flag. */
  readonly flags: Readonly<Record<string, number>>;
  /** Students with any flag. */
  readonly flagged: number;
  /** Answers that the lesson failed to grade, and that have no mark by hand. */
  readonly problems: number;
  /** Answers that wait for the teacher, problems included. */
  readonly toMark: number;
  /** Files that were not graded. */
  readonly passedOver: number;
  /** Whole sentences. */
  readonly warnings: readonly string[];
  /** Relative to the output folder. */
  readonly files: readonly string[];
}
