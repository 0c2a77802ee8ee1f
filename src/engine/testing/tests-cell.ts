/** Runs a `tests` cell, whose `expectFeedback` is a proxy for a function here. */
import { isNothing, recordOf, showValue, type OpaqueNode, type Value } from '../../graders';
import type { Exercise, Snippet } from '../../lesson';
import type { Attempt } from '../attempt';
import { Arguments } from '../checks/arguments';
import type { Engine } from '../engine';
import { faultIn, LessonFault } from '../faults';
import { FEEDBACK_LOCATIONS, FEEDBACK_TYPES, type Result } from '../messages';
import type { Raised } from '../runner';
import { Halt } from '../states/signals';
import type { Workspace } from '../states/workspace';
import { compare, EXPECTABLE, searchedTexts } from './expectation';
import type { Comparison, Pattern } from './expectation';
import { isPattern, tryPattern } from './patterns';

export interface Engines {
  /** Holds the cell, and so is busy until that has ended. */
  readonly host: Engine;
  readonly judge: Engine;
}

export interface Sample extends Comparison {
  readonly code: string;
  readonly result: Result;
}

export interface TestsRun {
  readonly samples: readonly Sample[];
  /** What ended the cell early. */
  readonly fault?: LessonFault;
}

/** An assertion of the language's own did not hold. */
export class FailedAssertion extends LessonFault {}

const SIGNATURE = { parameters: ['code'], options: [...EXPECTABLE, 'hiddenChecks'] };
/** Judging is off the clock, so the time limit would never end a loop of samples. */
const MAX_SAMPLES = 500;
/** A short `timelimit` is meant for the answers. */
const LEAST_SECONDS = 10;

export async function runTestsCell(
  { host, judge }: Engines,
  exercise: Exercise,
  cell: Snippet,
): Promise<TestsRun> {
  const samples: Sample[] = [];
  const work = async (attempt: Attempt): Promise<void> => {
    const workspace = await attempt.freshState();
    const name = attempt.traits.spell('expectFeedback');
    const helper = workspace.remote.function(name, async values => {
      if (samples.length === MAX_SAMPLES) {
        throw new LessonFault(`The tests cell is over the limit of ${MAX_SAMPLES} samples.`, cell);
      }
      const args = new Arguments(name, SIGNATURE, values, attempt.traits);
      samples.push(await trySample(args, attempt, workspace, judge));
    });
    const seconds = Math.max(exercise.options.timelimit, LEAST_SECONDS);
    const { error } = await workspace.within({ seconds }, () =>
      workspace.request({
        op: 'check',
        code: cell.code,
        language: cell.language,
        filename: `cell ${cell.cellNumber}`,
        scope: workspace.remote.send(recordOf({ [name]: helper })),
        askedFor: [],
      }),
    );
    if (error) throw faultOf(error, cell);
  };
  try {
    await host.inspect(exercise, '', work);
    return { samples };
  } catch (error) {
    if (error instanceof Halt) return { samples, fault: faultIn('tests cell', cell, error.ending) };
    if (error instanceof LessonFault) return { samples, fault: error };
    return { samples, fault: new LessonFault(`The tests cell could not run. ${error}`, cell) };
  }
}

async function trySample(
  args: Arguments,
  { exercise, traits }: Attempt,
  workspace: Workspace,
  judge: Engine,
): Promise<Sample> {
  const textOrPattern = (name: string): string | OpaqueNode | undefined => {
    const value = args.value(name);
    if (isNothing(value)) return undefined;
    if ((typeof value === 'string' && value) || isPattern(value)) return value;
    const shown = showValue(value as Value, traits.dialect);
    return args.misuse(`needs some text or a regular expression as "${name}", but got ${shown}`);
  };
  const code = args.text('code') ?? args.misuse('needs text as "code"');
  const correct = args.value('correct') === null ? null : args.flag('correct');
  const type = args.choice('type', FEEDBACK_TYPES);
  const location = args.choice('location', FEEDBACK_LOCATIONS);
  const message = textOrPattern('message');
  const error =
    typeof args.value('error') === 'boolean' ? args.flag('error') : textOrPattern('error');
  const hiddenChecks = args.flag('hiddenChecks') ?? true;

  const result = await workspace.offTheClock(() => judge.submit(exercise, code, { hiddenChecks }));
  const texts = searchedTexts(result);
  const tried = (node: OpaqueNode, text: string | undefined): Promise<Pattern> =>
    tryPattern(node, text, workspace, traits);
  const expectation = {
    correct,
    type,
    location,
    message: typeof message === 'object' ? await tried(message, texts.message) : message,
    error: typeof error === 'object' ? await tried(error, texts.error) : error,
  };
  return { ...compare(expectation, result), code, result };
}

function faultOf(error: Raised, cell: Snippet): LessonFault {
  const fault = faultIn('tests cell', cell, error);
  return error.kind === 'assertion' ? new FailedAssertion(fault.message, fault.place) : fault;
}
