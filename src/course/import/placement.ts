/**
 * In the source, a test runs at its own place and leaves its names behind. A check runs right
 * after its exercise and leaves nothing. This works out what makes up the difference.
 */
import { isCodeAnswer, type Answer, type Part, type Piece, type Test } from './draft';
import { Flow, type Step } from './flow';
import type { Report } from './model';

const FOR_TESTING = /assert|test|mock|nose/i;

export class Placement {
  readonly flow: Flow;
  readonly owners = new Map<Test, Answer>();
  /** Statements from other cells, which a check has to run first. */
  readonly preludes = new Map<Part, Step[]>();
  /** Statements of visible tests, which a setup cell has to repeat for the cells below. */
  readonly lifted = new Set<Step>();
  private readonly places: ReadonlyMap<Piece, number>;
  /** What an exercise's visible checks, and what its hidden ones, have run so far. */
  private readonly brought = new Map<Answer, { visible: Set<Step>; hidden: Set<Step> }>();

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly report: Report,
  ) {
    this.flow = new Flow(pieces);
    this.places = new Map(pieces.map((piece, at) => [piece, at]));
    const lastAnswer = pieces.findLastIndex(isCodeAnswer);
    for (const [at, piece] of pieces.entries()) {
      if (piece.kind === 'test') this.place(piece);
      else this.supply(piece);
      if (piece.kind === 'test' && at < lastAnswer) this.liftImports(piece);
    }
  }

  private supply(piece: Piece): void {
    for (const step of this.flow.neededBy(this.flow.stepsOf(piece))) {
      if (step.part?.hidden) this.withhold(step, piece);
      else if (step.part) this.lifted.add(step);
    }
  }

  /** A learner's answer may rely on them, even where the solution does not. */
  private liftImports(test: Test): void {
    for (const step of this.flow.stepsOf(test)) {
      const isNew = [...step.binds].some(name => this.flow.firstWriter(name) === step);
      const isOpen = step.kind === 'import' && !step.part!.hidden;
      if (isOpen && isNew && !FOR_TESTING.test(step.code)) this.lifted.add(step);
    }
  }

  private place(test: Test): void {
    const owner = test.owner ?? this.findOwner(test);
    if (!owner) return;
    this.owners.set(test, owner);
    if (!this.brought.has(owner)) {
      this.brought.set(owner, { visible: new Set(), hidden: new Set() });
    }
    const brought = this.brought.get(owner)!;
    const between = this.pieces.slice(this.places.get(owner)! + 1, this.places.get(test));
    const acting = between.filter(piece => piece.kind !== 'test' && this.acts(piece));
    const given = acting.filter(isGiven).flatMap(piece => this.flow.stepsOf(piece));

    for (const part of test.parts) {
      const own = this.flow.stepsOf(test).filter(step => step.part === part);
      const needed = new Set([...given, ...this.flow.neededBy([...given, ...own])]);
      const prelude = [...needed]
        .filter(step => !brought.visible.has(step) && !(part.hidden && brought.hidden.has(step)))
        .filter(step => this.mustBring(step, test, part, owner))
        .sort((a, b) => a.at - b.at);
      for (const step of prelude) brought[part.hidden ? 'hidden' : 'visible'].add(step);
      this.preludes.set(part, prelude);
    }
  }

  private mustBring(step: Step, test: Test, part: Part, owner: Answer): boolean {
    const { piece } = step;
    const isBelow = this.places.get(piece)! > this.places.get(owner)!;
    if (piece.kind !== 'test') return isBelow && isGiven(piece);
    if (step.part!.hidden && !part.hidden) return this.withhold(step, test);
    if (this.owners.get(piece) === owner) return false;
    if (isBelow || step.part!.hidden) return true;
    this.lifted.add(step);
    return false;
  }

  /** The nearest answer above that the test needs, or that does more than define names. */
  private findOwner(test: Test): Answer | undefined {
    const at = this.places.get(test)!;
    const above = this.pieces.slice(0, at).reverse();
    const needed = new Set<Piece>();
    const need = (piece: Piece): void => {
      for (const step of this.flow.neededBy(this.flow.stepsOf(piece))) needed.add(step.piece);
    };
    need(test);
    for (const piece of above) {
      if (piece.kind === 'test' || !(needed.has(piece) || this.acts(piece))) continue;
      if (isCodeAnswer(piece)) return piece;
      need(piece);
    }
    const nearest = above.find(isCodeAnswer) ?? this.pieces.find(isCodeAnswer);
    if (nearest && this.places.get(nearest)! > at) {
      this.report.note(
        test.cell,
        `No answer is above this test, so it now runs after "${nearest.label}" and counts for it.`,
      );
    }
    return nearest;
  }

  private acts(piece: Piece): boolean {
    return this.flow.stepsOf(piece).some(step => step.kind === 'action');
  }

  private withhold(step: Step, user: Piece): false {
    const names = [...step.binds, ...step.changes].join(', ');
    this.report.note(
      user.cell,
      `This cell uses what a hidden test in cell ${step.piece.cell.number} defines (${names}). ` +
        'That stays hidden, so move it to a setup cell if it may be seen.',
    );
    return false;
  }
}

/** Its code is no secret. */
function isGiven(piece: Piece): boolean {
  return piece.kind === 'plain' || (piece.kind === 'answer' && piece.solution === undefined);
}
