/** Slips that raise no error in the learner's own code. */
import {
  findResultSlip,
  findSilentCall,
  isNothing,
  paragraphs,
  Scene,
  variablesBehind,
  wordSlip,
  type Slip,
  type Value,
} from '../../graders';
import type { Raised } from '../runner';
import { answerScene } from '../slips';
import type { CheckRun, Finding } from './check-run';

/** The finding about a wrong value, below the sentence for its cause if that is a common one. */
export async function withSlip(
  check: CheckRun,
  finding: Finding,
  wrong: { readonly actual: Value; readonly expected: Value; readonly variable?: string },
): Promise<Finding> {
  // After an error, the last line never ran.
  if (check.subject.outcome.error || check.subject.notRun) return finding;
  const scene = answerScene(check.attempt);
  const variables = new Map<string, Value>();
  for (const name of variablesBehind(scene, wrong)) {
    const { value } = await check.workspace.request({ op: 'variable', name });
    if (value) variables.set(name, check.workspace.remote.receive(value));
  }
  const slip = findResultSlip(scene, wrong, variables);
  if (!slip) return finding;
  // With no result at all, the advice to end on a value would lead away from the cause.
  const hasNoResult = wrong.variable === undefined && isNothing(wrong.actual);
  return told(check, slip, hasNoResult ? '' : finding.message);
}

/** A function that lacks its `return`: on the line where the check raised, else anywhere in it. */
export function missingReturn(check: CheckRun, error?: Raised, below = ''): Finding | undefined {
  const { attempt, snippet, subject } = check;
  const frame = error?.frames.find(one => one.filename === `cell ${snippet?.cellNumber}`);
  if (!snippet || (error && !frame) || subject.notRun) return undefined;
  const { dialect } = attempt.traits;
  const scene = new Scene({ code: snippet.code, dialect, line: frame?.line });
  const slip = findSilentCall(scene, answerScene(attempt));
  // A function that is meant to return nothing is no cause of anything.
  const isMeant = attempt.exercise.solutions.some(({ code }) =>
    findSilentCall(scene, new Scene({ code, dialect })),
  );
  return slip && !isMeant ? told(check, slip, below) : undefined;
}

function told({ words }: CheckRun, slip: Slip, below: string): Finding {
  const range = slip.at && { from: slip.at.from, to: slip.at.to };
  return { message: paragraphs(wordSlip(slip, words), below), range };
}
