/** Which chunks are exercises, which support them, and which are their setup. */
import type { Report } from '../model';
import { isExercise } from './knit';
import type { ReadyChunk } from './model';
import { supportIn, type Support } from './roles';

export interface Member extends Support {
  readonly chunk: ReadyChunk;
}

export class Outline {
  /** By label. */
  readonly exercises = new Map<string, ReadyChunk>();
  private readonly members = new Map<ReadyChunk, Member[]>();
  private readonly supporting = new Set<ReadyChunk>();
  private readonly parents = new Map<ReadyChunk, ReadyChunk>();
  /** The chunks that an `exercise.setup` names. */
  private readonly named = new Set<ReadyChunk>();

  constructor(chunks: readonly ReadyChunk[], report: Report) {
    const byLabel = new Map(chunks.toReversed().map(chunk => [chunk.label, chunk]));
    for (const chunk of chunks.filter(isExercise)) {
      const label = chunk.label ?? report.refuse(chunk.place, 'an exercise needs a label.');
      const first = byLabel.get(label)!;
      if (first !== chunk)
        report.refuse(
          chunk.place,
          `the label "${label}" is that of the chunk on line ${first.place.line} too.`,
        );
      this.exercises.set(label, chunk);
      this.members.set(chunk, []);
    }
    for (const chunk of chunks) {
      const support =
        !isExercise(chunk) && supportIn(chunk.label, label => this.exercises.has(label));
      if (support) {
        this.members.get(this.exercises.get(support.owner)!)!.push({ ...support, chunk });
        this.supporting.add(chunk);
      }
      const setting = (isExercise(chunk) ? chunk.settings : chunk.own).get('exercise.setup');
      if (!setting || setting.value === null) continue;
      if (setting.value === undefined) {
        report.note(
          setting.place,
          `Only R can work out exercise.setup = ${setting.code}. Set the option "setup" by hand.`,
        );
        continue;
      }
      const parent =
        byLabel.get(String(setting.value)) ??
        report.refuse(
          setting.place,
          `exercise.setup names "${setting.value}", but no chunk has that label.`,
        );
      // The global setup runs in any case.
      if (parent.label === 'setup') continue;
      this.parents.set(chunk, parent);
      this.named.add(parent);
    }
    for (const exercise of this.exercises.values()) {
      const [own] = this.membersOf(exercise, 'setup');
      if (own && !this.parents.has(exercise)) this.parents.set(exercise, own);
    }
    this.refuseCycles(report);
  }

  /** Hints are in the order of their numbers. */
  membersOf(exercise: ReadyChunk, role: string): ReadyChunk[] {
    const members = this.members.get(exercise)!.filter(one => one.role === role);
    return members.sort((a, b) => a.number - b.number).map(one => one.chunk);
  }

  parentOf(chunk: ReadyChunk): ReadyChunk | undefined {
    return this.parents.get(chunk);
  }

  isNamed(chunk: ReadyChunk): boolean {
    return this.named.has(chunk);
  }

  isSupport(chunk: ReadyChunk): boolean {
    return this.supporting.has(chunk);
  }

  private refuseCycles(report: Report): void {
    const sound = new Set<ReadyChunk>();
    for (const start of this.parents.keys()) {
      const path = new Set<ReadyChunk>();
      for (
        let one: ReadyChunk | undefined = start;
        one && !sound.has(one);
        one = this.parents.get(one)
      ) {
        if (path.has(one))
          report.refuse(
            one.place,
            `the setup chunks form a cycle: ${[...path, one].map(link => link.label).join(' → ')}.`,
          );
        path.add(one);
      }
      for (const one of path) sound.add(one);
    }
  }
}
