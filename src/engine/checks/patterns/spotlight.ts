import type { Range } from '../../messages';

interface Mark {
  readonly range?: Range;
  /** Why a match that was tested is none. */
  readonly reason?: string;
  /** It holds for the next helper too, as in `if (searchAst(…)) fail(…)`. */
  readonly lasting?: boolean;
}

/** Which part of the answer a check is talking about, so that a fail can underline it. */
export class Spotlight {
  /** Where each capture is. */
  readonly captured = new Map<string, Range>();
  helperCalls = 0;
  private mark?: Mark;
  private tested?: Range;

  get reason(): string | undefined {
    return this.mark?.reason;
  }

  /** The first capture that the message names, or else what was last found. */
  rangeFor(message = ''): Range | undefined {
    const names = [...message.matchAll(/\{\{\s*\$*(\w+)\s*\}\}/g)].map(([, name]) => name);
    const named = names.map(name => this.captured.get(name)).find(Boolean);
    return named ?? this.mark?.range ?? this.tested;
  }

  point(mark: Mark): void {
    this.mark = mark;
  }

  async whileTesting<T>(range: Range | undefined, work: () => Promise<T>): Promise<T> {
    const outer = this.tested;
    [this.tested, this.mark] = [range, undefined];
    try {
      return await work();
    } finally {
      [this.tested, this.mark] = [outer, undefined];
    }
  }

  async duringHelper<T>(work: () => T | Promise<T>): Promise<T> {
    const before = this.mark;
    this.helperCalls++;
    try {
      return await work();
    } finally {
      if (this.mark === before || !this.mark?.lasting) this.mark = undefined;
    }
  }
}
