import type { Grader, Mark, Work } from '../model';

/** Graders that work side by side, here or on other machines. */
export interface Graders {
  /** How many hand-ins may be given to `grade` at once. */
  readonly width: number;
  /** Rejects with an `InputError` if no hand-in can be graded, else only for this one's sake. */
  grade(work: Work, labels: readonly string[]): Promise<Mark[]>;
  /** Does not wait for the hand-ins that are being graded. */
  close(): Promise<void>;
}

/** More start when there is work for them, since a class may be smaller than a machine. */
const STARTED_AHEAD = 4;

export class LocalGraders implements Graders {
  private readonly idle: Promise<Grader>[] = [];
  /** Each with its seat, from 0. */
  private readonly all = new Map<Promise<Grader>, number>();
  private isClosed = false;

  constructor(
    readonly width: number,
    private readonly open: (seat: number) => Grader | Promise<Grader>,
  ) {}

  startAhead(): void {
    while (this.all.size < Math.min(this.width, STARTED_AHEAD)) this.idle.push(this.start());
  }

  /** A grader that fails is replaced, and its hand-in gets one more try. */
  grade(work: Work, labels: readonly string[]): Promise<Mark[]> {
    return this.gradeOnce(work, labels).catch(() => this.gradeOnce(work, labels));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.all.keys()].map(grader => this.end(grader)));
  }

  private async gradeOnce(work: Work, labels: readonly string[]): Promise<Mark[]> {
    if (this.isClosed) throw new Error('Grading was stopped.');
    const grader = this.idle.pop() ?? this.start();
    try {
      const marks = await (await grader).grade(work, labels);
      this.idle.push(grader);
      return marks;
    } catch (error) {
      await this.end(grader);
      throw error;
    }
  }

  private start(): Promise<Grader> {
    const taken = new Set(this.all.values());
    let seat = 0;
    while (taken.has(seat)) seat++;
    const grader = (async () => this.open(seat))();
    // Whoever takes it hears of the failure.
    grader.catch(() => undefined);
    this.all.set(grader, seat);
    return grader;
  }

  private async end(grader: Promise<Grader>): Promise<void> {
    if (this.all.delete(grader)) await grader.then(one => one.close()).catch(() => undefined);
  }
}
