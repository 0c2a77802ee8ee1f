/** What a learner did, as plain JSON. */
export type Happening = {
  readonly type: 'question';
  readonly label: string;
  readonly cellId: string;
  /** Which question of the cell, from 0. */
  readonly index: number;
  readonly question: string;
  readonly answer: readonly string[];
  /** Null in a graded release, which does not know. */
  readonly correct: boolean | null;
};
