import {
  codeSpan,
  findCallDifference,
  findMisfit,
  paragraphs,
  shorten,
  wordCallDifference,
  type Call,
  type CallDifference,
  type CallRules,
  type Dialect,
} from '../../../graders';
import { ANSWER_FILENAME } from '../../faults';
import type { Raised } from '../../runner';
import { explainRaised } from '../../slips';
import type { Observed } from '../../states/calls';
import type { Arguments } from '../arguments';
import type { CheckRun, Finding } from '../check-run';
import { compareValues } from '../compare-values';
import type { Answer } from './answer';
import { ignoredNuances } from './options';
import type { Reference } from './reference';

/** Without `checkOutput`, printing counts where the solution prints. */
type Rules = Omit<CallRules, 'checkOutput'> & { readonly checkOutput?: boolean };

export function readRules({ words }: CheckRun, args: Arguments): Rules {
  return {
    dialect: words.dialect,
    tolerance: args.number('tolerance', 0),
    checkResult: args.flag('checkResult') ?? true,
    checkArguments: args.flag('checkArguments') ?? true,
    checkOutput: args.flag('checkOutput'),
    ignored: ignoredNuances(args),
  };
}

/** The learner's function against one solution's. */
export class Comparison {
  readonly dialect: Dialect;

  constructor(
    private readonly check: CheckRun,
    readonly name: string,
    readonly answer: Answer,
    readonly reference: Reference,
    private readonly rules: Rules,
  ) {
    this.dialect = rules.dialect;
  }

  /** Undefined when the two agree. Else it words the difference when asked, as few are told. */
  compare(call: Call, actual: Observed, expected: Observed): (() => Finding) | undefined {
    const { check, rules, reference } = this;
    const checkOutput = rules.checkOutput ?? reference.prints;
    const found = findCallDifference(call, actual, expected, { ...rules, checkOutput });
    const misfit = this.misfitIn(call, actual);
    // A TypeError for a call that never got into the function is not the one that was asked for.
    if (!found && !(misfit && this.dialect === 'python')) return undefined;
    const accident = reference.accidentIn(call, expected);
    if (accident) throw accident;

    const wordValues = (at?: number): string => {
      const [one, other] = [actual, expected].map(side =>
        at === undefined ? side.result : side.after[at],
      );
      const label = at === undefined ? undefined : this.parameterName(call, at);
      return compareValues(check, one, other, rules.tolerance, label)?.message ?? '';
    };
    const scene = {
      call,
      actual,
      expected,
      hasReturn: this.answer.hasReturn,
      wordValues,
      wordError: (shown: string) => this.wordError(shown, actual.error!),
    };
    const difference = (misfit ?? found)!;
    return () => {
      const raised = difference.kind === 'raised' ? actual.error : undefined;
      const cause = raised && explainRaised(check.attempt, raised, true);
      const message = wordCallDifference(difference, scene, check.words);
      return { message: paragraphs(cause?.message, message), range: cause?.range };
    };
  }

  private misfitIn(call: Call, { error }: Observed): CallDifference | undefined {
    const { answer, reference } = this;
    const misfit = findMisfit(answer.parameters, call);
    // Python refuses such a call. JavaScript makes it, and leaving an argument out may be fair.
    const isCause =
      this.dialect === 'python'
        ? error?.name === 'TypeError'
        : !findMisfit(reference.parameters, call) &&
          answer.parameters.named.length !== reference.parameters.named.length;
    return misfit && isCause ? { kind: 'parameters', misfit } : undefined;
  }

  private parameterName({ positional, keywords }: Call, at: number): string {
    if (at >= positional.length) return [...keywords.keys()][at - positional.length];
    const parameter = this.answer.parameters.named.filter(one => one.byPosition).at(at);
    return parameter?.name ?? `arguments[${at}]`;
  }

  private wordError(call: string, { name, message, frames }: Raised): string {
    const { words } = this.check;
    const error = codeSpan(shorten(message ? `${name}: ${message}` : name, 300));
    const line = frames.find(frame => frame.filename === ANSWER_FILENAME)?.line;
    return line === undefined
      ? words.say('fnRaised', { call, error })
      : words.say('fnRaisedOnLine', { call, error, line });
  }
}
