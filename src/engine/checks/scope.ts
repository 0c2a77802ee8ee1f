import type { Value } from '../../graders';
import { namesIn } from '../languages';
import { runHelper } from '../release/judging';
import { Arguments, type Helper } from './arguments';
import type { CheckRun } from './check-run';
import { CODE_HELPERS } from './code-feedback';
import { CONDITION_HELPERS } from './conditions';
import { objectOf, referenceOf, submissionFields } from './context';
import { FUNCTION_HELPERS } from './functions';
import { PATTERN_HELPERS } from './patterns';
import { TABLE_HELPERS } from './tables';
import { VERDICT_HELPERS } from './verdicts';

export const HELPERS: Readonly<Record<string, Helper>> = {
  ...VERDICT_HELPERS,
  ...CONDITION_HELPERS,
  ...CODE_HELPERS,
  ...PATTERN_HELPERS,
  ...TABLE_HELPERS,
  ...FUNCTION_HELPERS,
};

/** The names that a check sees over the learner's; only those that its code mentions. */
export function scopeOf(check: CheckRun): Record<string, Value> {
  const mentioned = namesIn(check.snippet?.code ?? '');
  const scope: Record<string, Value> = {};
  if (mentioned.has('submission')) {
    scope.submission = objectOf(check, 'submission', submissionFields(check));
  }
  if (mentioned.has('reference')) scope.reference = referenceOf(check);
  for (const [ourName, helper] of Object.entries(HELPERS)) {
    const name = check.attempt.traits.spell(ourName);
    if (!mentioned.has(name)) continue;
    scope[name] = check.workspace.remote.function(name, values =>
      check.spotlight.duringHelper(() =>
        runHelper(check, ourName, () =>
          helper.run(check, new Arguments(name, helper, values, check.attempt.traits)),
        ),
      ),
    );
  }
  return scope;
}
