/** Calls a function by its name, on copies of its arguments, and notes all that it does. */
import {
  isKind,
  listOf,
  recordOf,
  UNDEFINED,
  ValueTooLarge,
  type Behaviour,
  type Call,
  type Value,
} from '../../graders';
import type { Raised } from '../runner';
import { Raise } from './signals';
import type { Transcript } from './transcript';
import type { Terms, Workspace } from './workspace';

export interface Observed extends Behaviour {
  readonly error?: Raised;
}

export interface CallTerms extends Terms {
  readonly transcript: Transcript;
  /** For the random numbers that the call draws. */
  readonly seed: number;
}

/** The workspace's output must be going to the transcript of these terms. */
export async function observeCall(
  workspace: Workspace,
  { name, positional, keywords }: Call,
  { seed, transcript }: CallTerms,
): Promise<Observed> {
  const named = keywords.size ? [recordOf(Object.fromEntries(keywords), 'keywords')] : [];
  const args = workspace.remote.send(listOf([...positional, ...named]));
  const outcome = await workspace.request({ op: 'observe', name, args, seed });
  const { error, value, promised = false, usedRandom = false } = outcome;
  if (error?.kind === 'too-large') throw new ValueTooLarge();

  const report = value && workspace.remote.receive(value);
  if (typeof report === 'string') {
    throw new Raise('TypeError', `An argument for ${name} cannot be copied: ${report}.`);
  }
  const parts: readonly Value[] = isKind(report, 'list') ? report.items : [];
  const [result = UNDEFINED, yielded, ...after] = parts;
  const printed = transcript.streams.stdout;
  return { error, result, yielded: yielded === true, after, promised, usedRandom, printed };
}
