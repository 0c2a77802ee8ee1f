import { isNothing, showValue, UNDEFINED, type FunctionNode } from '../../graders';
import type { Grade } from '../grade';
import { Raise } from '../states/signals';
import { Arguments, fieldsOf } from './arguments';
import { blameForError } from './blame';
import type { CheckRun } from './check-run';
import { objectOf, referenceOf, submissionFields } from './context';

const FEEDBACK = { parameters: [], options: ['correct', 'message', 'type', 'location', 'score'] };

/** Hands the judging to the function that the `checker` option names, which may leave it to `otherwise`. */
export async function callChecker(
  check: CheckRun,
  checker: FunctionNode,
  otherwise?: () => Promise<Grade>,
): Promise<Grade | undefined> {
  const fields = submissionFields(check);
  const context = objectOf(check, 'context', {
    ...fields,
    submission: () => objectOf(check, 'submission', fields),
    reference: () => referenceOf(check),
    checkCode: () => check.snippet?.code ?? UNDEFINED,
  });
  const { error, value } = await check.workspace.invoke(checker, [context]);
  if (error) return blameForError(check, error);
  // A checker that was stopped has no value at all.
  if (isNothing(value)) return value === null ? otherwise?.() : undefined;

  const { traits, words } = check.attempt;
  if (!fieldsOf(value)) {
    const shown = showValue(value, words.dialect);
    throw new Raise(
      'TypeError',
      `A checker returns { correct, message } or nothing, not ${shown}.`,
    );
  }
  const returned = new Arguments("The checker's feedback", FEEDBACK, [value], traits);
  const { message, ...rest } = returned.verdictOptions();
  if (message === undefined) returned.misuse('needs a message');
  return { ...rest, message: message!, correct: returned.flag('correct') ?? null };
}
