import {
  codeSpan,
  isKind,
  parametersOf,
  sentences,
  showCall,
  ValueTooLarge,
  type Call,
  type Parameters,
  type Value,
} from '../../../graders';
import { wordEnding } from '../../faults';
import { incorrect, Verdict } from '../../grade';
import { mask } from '../../languages';
import { observeCall, type CallTerms, type Observed } from '../../states/calls';
import type { Halt } from '../../states/signals';
import { Transcript } from '../../states/transcript';
import type { CheckRun } from '../check-run';

/** Each call starts afresh on the exercise's input, and on the random numbers of its `turn`. */
export function termsOfCall({ attempt }: CheckRun, turn: number): CallTerms {
  const { timelimit, seed = 0 } = attempt.exercise.options;
  return {
    seconds: timelimit,
    seed: (seed + turn) >>> 0,
    transcript: new Transcript(),
    input: attempt.inputLines(),
  };
}

/** The learner's function. */
export class Answer {
  readonly parameters: Parameters;
  readonly hasReturn: boolean;

  constructor(
    private readonly check: CheckRun,
    callable: Value,
  ) {
    const code = isKind(callable, 'function') ? callable.code : '';
    this.parameters = parametersOf(callable, check.words.dialect);
    this.hasReturn = /\breturn\b/.test(mask(code, check.attempt.traits, () => true));
  }

  /** A call that costs the answer its process ends the check, as incorrect. */
  async observe(call: Call, turn: number): Promise<Observed> {
    const { workspace, words } = this.check;
    const terms = termsOfCall(this.check, turn);
    const started = Date.now();
    const shown = (): { call: string } => ({ call: codeSpan(showCall(call, words.dialect)) });
    const cutShort = (cause: string): Verdict =>
      new Verdict(incorrect(sentences(words.say('fnHalted', shown()), cause)));

    const explainHalt = (halt: Halt): Error => {
      const { ending } = halt;
      if (ending.cause === 'closed' || ending.cause === 'unavailable') return halt;
      if (ending.cause !== 'timeout') return cutShort(wordEnding(ending, words));
      // The limit is the whole check's, and earlier calls may have used most of it.
      const key = Date.now() - started > (ending.seconds * 1000) / 3 ? 'fnEndless' : 'fnSlow';
      return new Verdict(incorrect(words.say(key, { ...shown(), seconds: ending.seconds })));
    };
    try {
      return await workspace.aside({ ...terms, explainHalt }, () =>
        observeCall(workspace, call, terms),
      );
    } catch (error) {
      throw error instanceof ValueTooLarge ? cutShort(words.say('tooLarge')) : error;
    }
  }
}
