export interface Turn {
  /** Resolves to false for a failure, which skips all that is waiting, as a kernel does. */
  take(): Promise<boolean>;
  forgo(why: 'skipped' | 'lost'): void;
}

/** A kernel's queue, kept in the page, for work that goes to more than one process. */
export class Turns {
  private waiting: Turn[] = [];
  private current?: Turn;

  /** With nothing ahead of it, the turn is taken before this returns. */
  add(turn: Turn): void {
    this.waiting.push(turn);
    void this.next();
  }

  /** Drops what is waiting, and no longer waits for what has begun. */
  clear(why: 'skipped' | 'lost'): void {
    this.current = undefined;
    for (const turn of this.waiting.splice(0)) turn.forgo(why);
  }

  private async next(): Promise<void> {
    if (this.current || !this.waiting.length) return;
    const turn = (this.current = this.waiting.shift()!);
    const wentWell = await turn.take();
    if (this.current !== turn) return;
    this.current = undefined;
    if (wentWell) void this.next();
    else this.clear('skipped');
  }
}
