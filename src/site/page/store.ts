import { labelKey, type Exercise } from '../../lesson';
import { parseProgress, type Progress } from '../../lab/widgets/progress';

type Shelf = Pick<Storage, 'getItem' | 'setItem'>;

/**
 * One lesson's progress, by label, which outlasts a rebuild. Each label has an entry of its own,
 * so that frames never overwrite each other. `answer` holds the code, once it is not the starter.
 */
export class PageStore {
  /** The browser refused to keep something. */
  isForgetful = false;

  /** `spare` takes what `shelf` refuses. Reaching for the shelf may throw, too. */
  constructor(
    private readonly site: string,
    private readonly lesson: string,
    private readonly shelf: () => Shelf,
    private readonly spare: Map<string, string>,
  ) {}

  keyOf(label: string): string {
    return `jupyterlab-etude:page:${JSON.stringify([this.site, this.lesson, labelKey(label)])}`;
  }

  get(label: string): Progress {
    const key = this.keyOf(label);
    try {
      return parseProgress(JSON.parse(this.spare.get(key) ?? this.shelf().getItem(key) ?? '{}'));
    } catch {
      return {};
    }
  }

  /** A field that is `undefined` in `change` is removed. */
  update(label: string, change: Progress): void {
    const key = this.keyOf(label);
    const text = JSON.stringify({ ...this.get(label), ...change });
    try {
      this.shelf().setItem(key, text);
      this.spare.delete(key);
      this.isForgetful = false;
    } catch {
      this.spare.set(key, text);
      this.isForgetful = true;
    }
  }

  /** With the learner's earlier answers in its chain, as they are now. */
  withAnswers(exercise: Exercise): Exercise {
    const chain = exercise.chain.map(link =>
      link.origin === 'answer'
        ? { ...link, code: this.get(link.label!).answer ?? link.code }
        : link,
    );
    return { ...exercise, chain };
  }
}

const SPARE = Symbol.for('jupyterlab-etude:spare');

/** The site's frames in one host share it, so that a chain works where storage is refused. */
export function sharedSpare(): Map<string, string> {
  let spare: Map<string, string> | undefined;
  for (let at = 0; at < window.parent.length && !spare; at++) {
    try {
      spare = Reflect.get(window.parent[at], SPARE);
    } catch {
      // Another site's frame.
    }
  }
  spare ??= new Map();
  Reflect.set(window, SPARE, spare);
  return spare;
}
