/** `submission.calls`, whose steps chain. */
import { sentences, wordMiss, type Value } from '../../../graders';
import { Arguments, type Signature } from '../arguments';
import type { CheckRun } from '../check-run';
import { expand } from '../template';
import { firstCalling } from './lines';
import { capture } from './match';
import { namesFrom, statementsOf } from './steps';

const CALLS: Signature = {
  parameters: ['name', 'message?'],
  options: ['message', 'warn', 'praise'],
};

/** `said` is what the earlier steps of the chain had to say. */
export function callsFunction(check: CheckRun, said: readonly string[] = []): Value {
  const { attempt, workspace, words } = check;
  return workspace.remote.function('calls', async values => {
    const args = new Arguments('submission.calls', CALLS, values, attempt.traits);
    const names = namesFrom(args);
    const [warn, praise] = ['warn', 'praise'].map(name =>
      typeof args.value(name) === 'string' ? args.text(name) : args.flag(name),
    );
    const message = typeof warn === 'string' ? warn : args.text('message');
    const found = firstCalling(check, statementsOf(check), names);

    let remark = '';
    if (found) {
      await capture(check, found);
      if (praise) remark = praise === true ? check.phrase('praise') : await expand(praise, check);
    } else {
      remark = message ? await expand(message, check) : wordMiss({ kind: 'no-call', names }, words);
    }
    // The chain's remarks are one note, which each step replaces with a longer one.
    const [before, after] = [sentences(...said), sentences(...said, remark)];
    const at = attempt.notes.lastIndexOf(before);
    if (at >= 0) attempt.notes.splice(at, 1);
    if (!found && !warn) await check.verdict(false, { final: after });
    if (after) attempt.notes.push(after);
    const next = (): Value => callsFunction(check, [...said, remark]);
    return workspace.remote.object('calls', new Map([['calls', next]]));
  });
}
