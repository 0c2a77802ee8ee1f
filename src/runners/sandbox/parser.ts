import type { Command, Session, SyntaxProblem } from '../../engine';
import { PARSE_SECONDS } from '../process/zygote';

/** Parses in a process that nothing is forked from, since the code stays in its memory. */
export class Parser {
  private session?: Session;
  private reply?: (problem?: SyntaxProblem) => void;

  constructor(private readonly start: () => Session) {}

  /** One at a time. With no reply, running the code will tell what is the matter. */
  async parse(code: string): Promise<SyntaxProblem | undefined> {
    const timer = setTimeout(() => this.close(), PARSE_SECONDS * 1000);
    const problem = await new Promise<SyntaxProblem | undefined>(resolve => {
      this.reply = resolve;
      const command = { op: 'parse', code } as unknown as Command;
      (this.session ??= this.open()).send({ ...command, type: 'command', id: 'parse' });
    });
    clearTimeout(timer);
    return problem;
  }

  close(): void {
    this.session?.kill();
    this.session = undefined;
    this.reply?.();
  }

  private open(): Session {
    const session = this.start();
    session.listen({
      onMessage: message => {
        const { type, problem } = message as { type: string; problem?: SyntaxProblem | null };
        if (type === 'reply' && session === this.session) this.reply?.(problem ?? undefined);
      },
      onEnd: () => this.close(),
    });
    return session;
  }
}
