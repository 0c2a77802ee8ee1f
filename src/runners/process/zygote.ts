import type { DataFolder } from './data-folder';
import type { ForkingSession } from './forking-session';
import type { Launch } from './process-session';

export const PARSE_SECONDS = 30;

/** A process that has loaded a language and no lesson. It parses, and new sessions are its forks. */
export class Zygote {
  private current?: { readonly session: ForkingSession; readonly frozen: Promise<boolean> };

  constructor(
    private readonly forks: boolean,
    private readonly spawning: (data: DataFolder | undefined) => Launch,
    private readonly open: (launch: Launch, parent?: ForkingSession) => ForkingSession,
  ) {}

  /** The problem, in the runner's own form. With no reply, running the code will tell. */
  async parse(code: string): Promise<unknown> {
    const { session } = this.living();
    const timer = setTimeout(() => session.kill(), PARSE_SECONDS * 1000);
    const reply = await session.ask({ op: 'parse', code });
    clearTimeout(timer);
    return (reply as { problem?: unknown } | undefined)?.problem ?? undefined;
  }

  start(data: DataFolder): ForkingSession {
    const { session, frozen } = this.living();
    const launch: Launch = async scratch => {
      if (!this.forks || !(await frozen)) return this.spawning(data)(scratch);
      await data.copyInto(scratch.work);
      return session.forkInto(scratch);
    };
    return this.open(launch, session);
  }

  release(): void {
    this.current?.session.kill();
    this.current = undefined;
  }

  private living(): NonNullable<Zygote['current']> {
    if (this.current?.session.alive) return this.current;
    const session = this.open(this.spawning(undefined));
    const reply = this.forks ? session.ask({ op: 'freeze' }) : Promise.resolve(undefined);
    const frozen = reply.then(one => (one as { frozen?: boolean } | undefined)?.frozen === true);
    return (this.current = { session, frozen });
  }
}
