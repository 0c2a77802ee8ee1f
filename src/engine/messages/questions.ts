import type { CellPlace, Given } from '../../lesson';

/** The request's exercise is the `program` of a question cell. */
export type QuestionRequest =
  | { readonly kind: 'draw'; readonly seed: number }
  | {
      readonly kind: 'judge';
      readonly seed: number;
      /** The fingerprint of the text that the learner was shown. */
      readonly shown: number;
      readonly index: number;
      readonly given: Given;
    };

export type QuestionReply =
  | { readonly kind: 'drawn'; readonly text: string }
  | { readonly kind: 'judged'; readonly correct: boolean; readonly messages: string[] }
  /** The same seed now draws another question, so the answer cannot be judged. */
  | { readonly kind: 'changed' }
  | { readonly kind: 'stopped' }
  /** The message is plain text, for the author alone. */
  | ({ readonly kind: 'problem'; readonly message: string } & Partial<CellPlace>);
