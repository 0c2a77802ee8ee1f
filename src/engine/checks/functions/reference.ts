import {
  isKind,
  parametersOf,
  showCall,
  type Call,
  type Parameters,
  type Value,
} from '../../../graders';
import { LessonFault } from '../../faults';
import { mask } from '../../languages';
import type { Raised } from '../../runner';
import type { SolutionRun } from '../../solutions';
import type { Observed } from '../../states/calls';
import { sourceOf } from '../../states/plan';
import type { CheckRun } from '../check-run';
import { termsOfCall } from './answer';

const RAISES = /\b(raise|throw|assert|reject|new\s+\w*Error)\b/;

/** One solution's function. */
export class Reference {
  readonly parameters: Parameters;
  /** It has printed in some call, so printing is part of the task. */
  prints = false;
  private worked = false;
  private firstAccident?: LessonFault;

  constructor(
    private readonly check: CheckRun,
    private readonly solution: SolutionRun,
    callable: Value,
    /** The errors that the author expects, however they come about. */
    private readonly raises: readonly string[],
  ) {
    this.parameters = parametersOf(callable, check.words.dialect);
  }

  async observe(call: Call, turn: number): Promise<Observed> {
    const { workspace, words } = this.check;
    const terms = termsOfCall(this.check, turn);
    // A function among the arguments runs in the check's process, and prints there.
    const observed = await workspace.offTheClock(() =>
      workspace.aside(terms, () => this.solution.call(call, terms)),
    );
    if (isKind(observed.result, 'function') && !observed.result.origin) {
      const shown = showCall(call, words.dialect);
      const message = `The solution returns a function for ${shown}, and two functions cannot be compared. Call the result in the check instead.`;
      throw new LessonFault(message, this.solution.snippet);
    }
    const accident = this.accidentIn(call, observed);
    // No answer could be meant to match a misspelt name.
    if (accident && observed.error?.kind === 'undefined-name') throw accident;
    this.firstAccident ??= accident;
    this.worked ||= !accident;
    this.prints ||= observed.printed.trim() !== '';
    return observed;
  }

  /** The lesson's fault, if the solution raised an error that it was not plainly meant to. */
  accidentIn(call: Call, { error }: Observed): LessonFault | undefined {
    if (!error || this.isMeant(error)) return undefined;
    return this.solution.faultInCall(call, error);
  }

  /** Cases on which the solution only ever breaks would pass any answer that breaks too. */
  insistItWorked(): void {
    if (!this.worked && this.firstAccident) throw this.firstAccident;
  }

  private isMeant({ name, kind, frames }: Raised): boolean {
    if (this.raises.includes(name) || kind === 'untraceable') return true;
    const frame = frames.at(0);
    if (!frame) return false;
    const { plan, traits } = this.check.attempt;
    const link = plan.links.find(one => sourceOf(one).filename === frame.filename);
    const { snippet } = this.solution;
    const code = frame.filename === `cell ${snippet.cellNumber}` ? snippet.code : link?.code;
    const line = mask(code ?? '', traits, () => true).split('\n')[frame.line - 1] ?? '';
    // In `if (a.b) throw new RangeError()`, a TypeError is still an accident.
    return RAISES.test(line) && (name !== 'TypeError' || line.includes(name));
  }
}
