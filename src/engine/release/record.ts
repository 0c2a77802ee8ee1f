/** Finds what must stand in for an exercise's solutions, by trying its visible checks. */
import { definedNames, type Exercise, type Need, type Snippet, type Withheld } from '../../lesson';
import type { Attempt } from '../attempt';
import type { Engine } from '../engine';
import { LessonFault } from '../faults';
import { mask, namesIn, traitsOf, type Traits } from '../languages';
import type { Result } from '../messages';
import { visibleChecks } from './check-text';
import { foresee } from './foresight';
import { digestOfInput } from './judging';
import { Recorder } from './recorder';

export interface Recording {
  readonly withheld: Withheld;
  /** By the cell number of the check. */
  readonly needs: ReadonlyMap<number, Need>;
  readonly hasValues: boolean;
  /** The values hold only under the seed that they were recorded with. */
  readonly needsSeed: boolean;
  /** The setup asks for the date or the time. */
  readonly readsClock: boolean;
}

const RANDOM = /random|\b(rng|sample|shuffle|rnorm|runif|rbinom|slice_sample)\b/i;
const CLOCK =
  /\b(today|now|utcnow|Sys\.Date|Sys\.time)\s*\(|\bnew Date\s*(?![\s(])|\bnew Date\(\s*\)/;
const NOTHING = { javascript: 'undefined', python: 'None', r: 'NULL' };
const NO_VALUES = '[]';

/**
 * The exercise has a seed, and model answers in its chain. `earlier` are the links that will be
 * the learner's own answers in the copy.
 */
export async function recordSolutions(
  engine: Engine,
  exercise: Exercise,
  earlier: readonly Snippet[],
  isSeeded: boolean,
): Promise<Recording> {
  const { solutions, chain } = exercise;
  const traits = traitsOf(exercise.language)!;
  const facts = await engine.inspect(exercise, '', attempt => factsOf(attempt, earlier));
  const recorder = new Recorder(facts, solutions, traits);
  const recording = inCopy(exercise, facts);
  for (const [at, { code }] of solutions.entries()) {
    recorder.first = at;
    await engine.submit(recording, code);
  }
  if ((await engine.submit(recording, exercise.starter)).stage === 'blanks') {
    await engine.submit(recording, NOTHING[traits.dialect]);
  }
  await engine.inspect(recording, '', foresee);

  const { needs } = recorder;
  const bare = { withheld: { ...facts, inputs: [] }, needs };
  const plain = { ...bare, hasValues: false, needsSeed: false, readsClock: false };
  if (recorder.isEmpty) return plain;

  const withheld = { ...facts, values: recorder.text };
  const holds = async (seed: number): Promise<boolean> => {
    const copy = inCopy({ ...exercise, options: { ...exercise.options, seed } }, withheld);
    const isExpected = ({ status }: Result): boolean =>
      status === 'correct' || (status === 'ungraded' && needs.size > 0);
    for (const { code } of solutions)
      if (!isExpected(await engine.submit(copy, code))) return false;
    return true;
  };
  const says = (pattern: RegExp, cells: readonly Snippet[]): boolean =>
    cells.some(({ code }) => pattern.test(mask(code, traits, () => true)));
  const seed = exercise.options.seed!;
  const mayBeRandom =
    isSeeded || says(RANDOM, [...chain, ...solutions, ...visibleChecks(exercise)]);
  const holdsAnyway = !mayBeRandom && (await holds(seed + 1));
  if (says(CLOCK, solutions) || !(holdsAnyway || (await holds(seed)))) {
    return { ...plain, needs: new Map([[exercise.cellNumber, 'unsteady']]) };
  }
  const needsSeed = !isSeeded && !holdsAnyway;
  return { withheld, needs, hasValues: true, needsSeed, readsClock: says(CLOCK, chain) };
}

/** As `readLesson` will give it. */
function inCopy(exercise: Exercise, withheld: Withheld): Exercise {
  const mentions = [...exercise.mentions, ...withheld.defines];
  return { ...exercise, solutions: [], shownSolution: undefined, mentions, withheld };
}

async function factsOf(attempt: Attempt, earlier: readonly Snippet[]): Promise<Withheld> {
  const { exercise, traits } = attempt;
  const { label, solutions, chain, language } = exercise;
  const checked = namesIn(codeOf(visibleChecks(exercise)), traits);
  const open = namesIn(codeOf(chain.filter(link => link.origin === 'setup')), traits);
  const given = await attempt.freshState();
  const before = new Set(await given.names());
  const defined = new Set(definedNames(codeOf(solutions), language));
  let raises = false;
  for (const solution of solutions) {
    try {
      const names = await (await attempt.solution(solution)).names();
      for (const name of names) if (!before.has(name)) defined.add(name);
    } catch (error) {
      if (!(error instanceof LessonFault)) throw error;
      raises = true;
    }
  }

  const inputs: Withheld['inputs'] = [];
  const answered = new Set(earlier.flatMap(link => definedNames(link.code, link.language)));
  for (const name of earlier.length
    ? namesIn(mask(codeOf(solutions), traits, isPlainText), traits)
    : []) {
    if (!before.has(name)) continue;
    const digest = await digestOfInput(given, name);
    if (digest !== null || answered.has(name)) inputs.push([name, digest]);
  }
  const imports = (codeOf(solutions).match(/^(?:import|from) .*/gm) ?? []).filter(line =>
    definedNames(line, language).some(name => checked.has(name)),
  );
  return {
    label,
    solutions: solutions.length,
    defines: [...defined].filter(name => checked.has(name) || open.has(name)),
    literals: blankLiterals(exercise, traits),
    imports: imports.join('\n'),
    raises,
    inputs,
    values: NO_VALUES,
  };
}

function blankLiterals({ solutions, options: { blanks } }: Exercise, traits: Traits): string[] {
  if (blanks !== true && blanks !== '___+') return [];
  return [...codeOf(solutions).matchAll(traits.commentOrString)].flatMap(([text, comment]) =>
    !comment && text.includes('___') ? text : [],
  );
}

/** A string with braces may be a template, which reads variables. */
function isPlainText(literal: string): boolean {
  return !literal.includes('{');
}

function codeOf(cells: readonly Snippet[]): string {
  return cells.map(cell => cell.code).join('\n');
}
