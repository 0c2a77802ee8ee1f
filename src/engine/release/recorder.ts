import type { Exercise, Need, Snippet, Withheld } from '../../lesson';
import { mask, type Traits } from '../languages';
import { NotInCopy } from './signals';
import { MAX_STORED_CHARACTERS } from './values';

const DEFINES_CODE = /\b(def|function|class|lambda|return)\b|=>/;
const SHORTEST_TELLING_LINE = 12;

const RECORDERS = new WeakMap<Withheld, Recorder>();

/** Present only while a release tries the checks. */
export function recorderOf({ withheld }: Exercise): Recorder | undefined {
  return withheld && RECORDERS.get(withheld);
}

/** Keeps what the checks of a released exercise ask of its real solutions. */
export class Recorder {
  /** By question, for each solution. */
  readonly answers: Map<string, unknown>[];
  /** By the cell number of the check, which is the exercise's for the default check. */
  readonly needs = new Map<number, Need>();
  /** The helpers that were called, as `cell number, name`. */
  readonly reached = new Set<string>();
  /** The solution to compare with first, since a match ends the comparing. */
  first = 0;
  private size = 0;
  private readonly codeLines: readonly string[];

  constructor(
    withheld: Withheld,
    readonly solutions: readonly Snippet[],
    traits: Traits,
  ) {
    RECORDERS.set(withheld, this);
    this.answers = solutions.map(() => new Map());
    this.codeLines = solutions
      .flatMap(({ code }) => mask(code, traits, () => true).split(/\n| {2,}/))
      .map(line => JSON.stringify(line.trim()).slice(1, -1))
      .filter(line => line.length >= SHORTEST_TELLING_LINE && DEFINES_CODE.test(line));
  }

  get isEmpty(): boolean {
    return this.answers.every(answers => !answers.size);
  }

  get text(): string {
    return JSON.stringify(this.answers.map(answers => Object.fromEntries(answers)));
  }

  keep(solution: number, question: string, answer: unknown): void {
    const text = JSON.stringify(answer);
    // A function's source may also come as text.
    if (this.codeLines.some(line => text.includes(line))) throw new NotInCopy('function');
    if (this.size + text.length > MAX_STORED_CHARACTERS) throw new NotInCopy('too-large');
    this.size += text.length;
    this.answers[solution].set(question, answer);
  }
}
