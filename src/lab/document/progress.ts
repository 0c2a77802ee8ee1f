import * as v from 'valibot';

import { FEEDBACK_LOCATIONS, FEEDBACK_TYPES, type Result } from '../../engine/messages';
import type { Exercise } from '../../lesson';

const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** A field that is damaged counts as missing, and costs none of the others. */
function lenient<Schema extends v.GenericSchema>(
  schema: Schema,
): v.SchemaWithFallback<v.OptionalSchema<Schema, undefined>, undefined> {
  return v.fallback(v.optional(schema), undefined);
}

const VerdictSchema = v.object({
  /** The answer that was judged. */
  code: v.string(),
  correct: v.nullable(v.boolean()),
  message: v.string(),
  type: v.picklist(FEEDBACK_TYPES),
  location: v.picklist(FEEDBACK_LOCATIONS),
  range: lenient(v.object({ from: Count, to: Count })),
});

const ProgressSchema = v.object({
  starter: lenient(v.string()),
  /** The answer to a one-cell exercise, while the cell holds its author's text. */
  answer: lenient(v.string()),
  hintsShown: lenient(Count),
  solutionShown: lenient(v.boolean()),
  attempts: lenient(Count),
  /** Some answer was correct, though perhaps not the last. */
  solved: lenient(v.boolean()),
  /** The share of its points that the last attempt earned, from 0 to 1. */
  score: lenient(v.pipe(v.number(), v.minValue(0), v.maxValue(1))),
  feedback: lenient(VerdictSchema),
  /** What a question cell keeps of its own. */
  question: lenient(v.record(v.string(), v.unknown())),
});

export type Verdict = v.InferOutput<typeof VerdictSchema>;

/** What an exercise cell keeps in `metadata.etude.state`. */
export type Progress = Readonly<Partial<v.InferOutput<typeof ProgressSchema>>>;

export function parseProgress(state: unknown): Progress {
  const parsed = v.safeParse(ProgressSchema, state);
  return parsed.success ? parsed.output : {};
}

/** A broken lesson and a press of Stop are no mark for or against. */
export function isAttempt(result: Omit<Result, 'outputs'>): boolean {
  return !result.stopped && result.status !== 'problem';
}

export function afterAttempt(
  progress: Progress,
  { status, feedback }: Omit<Result, 'outputs'>,
  code: string,
): Progress {
  return {
    attempts: (progress.attempts ?? 0) + 1,
    solved: progress.solved || status === 'correct' || undefined,
    feedback: feedback ? { ...feedback, code } : undefined,
  };
}

/** Attempts are kept, or Start Over would be a way around a limit on them. */
export const STARTED_OVER: Progress = {
  answer: undefined,
  hintsShown: undefined,
  solutionShown: undefined,
  solved: undefined,
  feedback: undefined,
};

export function solutionState(
  { shownSolution, options: { revealSolution } }: Exercise,
  { attempts = 0, solved, solutionShown }: Progress,
): 'none' | 'locked' | 'closed' | 'open' {
  if (!shownSolution || revealSolution === false) return 'none';
  const earned = solved || (typeof revealSolution === 'number' && attempts >= revealSolution);
  if (revealSolution !== true && !earned) return 'locked';
  return solutionShown ? 'open' : 'closed';
}
