/** How a check is judged where its solution is withheld. It gives no verdict that it is unsure of. */
import { isKind, ValueTooLarge, type Value } from '../../graders';
import type { Need } from '../../lesson';
import type { Attempt } from '../attempt';
import type { CheckRun } from '../checks/check-run';
import { Verdict, type Grade } from '../grade';
import type { Workspace } from '../states/workspace';
import { recorderOf } from './recorder';
import { NotInCopy } from './signals';
import { digestOf } from './values';

/** Checks, or whole attempts, that passed over a comparison of code which might have failed them. */
const DOUBTED = new WeakSet<CheckRun | Attempt>();
/** Checks that a release has let go on beyond a verdict. */
const OVERRUN = new WeakSet<CheckRun>();

export async function judgeInCopy(
  check: CheckRun,
  run: () => Promise<Grade | undefined>,
): Promise<Grade | undefined> {
  const { attempt, subject, words } = check;
  const { withheld } = attempt.exercise;
  if (!withheld) return run();
  if (recorderOf(attempt.exercise)) {
    // Beyond its verdict a check may well break, which must not keep the next from its turn.
    await run().catch((error: unknown) => error instanceof NotInCopy && note(check, error.need));
    await subject.workspace.unwind();
    return undefined;
  }

  const later: Grade = { correct: null, message: words.say('notInCopy') };
  try {
    const grade = await run();
    if (grade?.correct === false) return await inLightOfEarlierAnswers(check, grade);
    if (!grade && DOUBTED.has(check)) DOUBTED.add(attempt);
    return grade && (DOUBTED.has(check) || DOUBTED.has(attempt)) ? later : grade;
  } catch (error) {
    if (!(error instanceof NotInCopy)) throw error;
    // An error is wrong in any case, and the check could only have said more about it.
    return subject.stage === 'error_check' && !withheld.raises ? undefined : later;
  }
}

export function requireSolution({ attempt }: CheckRun, need: Need): void {
  if (attempt.exercise.withheld) throw new NotInCopy(need);
}

/** For a helper that can only fail an answer. A later fail stands, and a pass does not. */
export function passesOverCode(check: CheckRun): boolean {
  const { exercise, code } = check.attempt;
  if (!exercise.withheld) return false;
  DOUBTED.add(check);
  // Where a right answer has passed by now, this is only advice for a wrong one.
  const isRight = recorderOf(exercise)?.solutions.some(solution => solution.code === code);
  if (isRight && !OVERRUN.has(check)) note(check, 'code');
  return true;
}

/** At release a verdict does not end the check, so that the lines for wrong answers run too. */
export async function runHelper(
  check: CheckRun,
  name: string,
  run: () => Promise<Value | void> | Value | void,
): Promise<Value | void> {
  const recorder = recorderOf(check.attempt.exercise);
  recorder?.reached.add(`${check.snippet?.cellNumber}, ${name}`);
  try {
    return await run();
  } catch (error) {
    if (!recorder || !(error instanceof Verdict)) throw error;
    OVERRUN.add(check);
  }
}

/** Null for what cannot be told from a value. */
export async function digestOfInput(state: Workspace, name: string): Promise<number | null> {
  try {
    const value = await state.variable(name);
    if (isKind(value, 'function')) return null;
    return value === undefined ? 0 : digestOf(value);
  } catch (error) {
    if (error instanceof ValueTooLarge) return null;
    throw error;
  }
}

/** The stored values follow from the model answers above, and the learner's own may differ. */
async function inLightOfEarlierAnswers(check: CheckRun, fail: Grade): Promise<Grade> {
  const { attempt, words } = check;
  const { inputs } = attempt.exercise.withheld!;
  if (!check.usedSolution) return fail;
  for (const [name, digest] of inputs) {
    if (digest === null || digest === (await digestOfInput(await check.stateAfterSetup(), name)))
      continue;
    return { correct: null, message: words.say('earlierDiffer') };
  }
  if (inputs.some(([, digest]) => digest === null)) attempt.notes.push(words.say('earlierAssumed'));
  return fail;
}

function note({ attempt: { exercise }, snippet, subject }: CheckRun, need: Need): void {
  if (subject.stage === 'error_check' && !exercise.withheld!.raises) return;
  recorderOf(exercise)?.needs.set((snippet ?? exercise).cellNumber, need);
}
