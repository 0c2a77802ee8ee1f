import { join } from 'node:path';
import * as v from 'valibot';

import type { Language, Runner, Session, SyntaxProblem, ToRunner } from '../../engine';
import { pack } from '../../graders';
import type { LocalOptions } from '../local';
import { DataFolder } from '../process/data-folder';
import { mostMegabytes } from '../process/memory';
import { ProcessSession, type Launch } from '../process/process-session';
import type { ScratchRoot } from '../process/scratch';
import { spawning } from '../process/spawn';
import type { Compiler } from './compiler';

/** Runs TypeScript and JavaScript in Node processes, which never load the compiler themselves. */
export class TypeScriptRunner implements Runner {
  private loaded?: Promise<Compiler>;

  constructor(
    private readonly options: LocalOptions,
    private readonly scratch: ScratchRoot,
  ) {}

  /** Not before it is needed: it takes 100 MB, which a Python lesson has no use for. */
  private get compiler(): Promise<Compiler> {
    return (this.loaded ??= import('./compiler').then(({ Compiler }) => new Compiler()));
  }

  async parse(code: string, language: Language): Promise<SyntaxProblem | undefined> {
    const compiled = (await this.compiler).compile({ code, language, filename: '' });
    return 'problem' in compiled ? { name: 'SyntaxError', ...compiled.problem } : undefined;
  }

  start(dataDir: string | undefined): Session {
    const { notebookFolder, programs } = this.options;
    const args = [
      // Above our own limit, which ends a hog with a better message than Node's.
      `--max-old-space-size=${mostMegabytes()}`,
      join(programs, 'runner.js'),
      notebookFolder,
    ];
    const launch = spawning(process.execPath, args, new DataFolder(notebookFolder, dataDir));
    return new CompilingSession(this.scratch, launch, this.compiler);
  }

  dataVersion(dataDir: string | undefined): string {
    return new DataFolder(this.options.notebookFolder, dataDir).version();
  }
}

const TRANSPILE = v.object({
  type: v.literal('transpile'),
  call: v.number(),
  source: v.string(),
  path: v.string(),
});

class CompilingSession extends ProcessSession {
  private compiler?: Compiler;

  constructor(root: ScratchRoot, launch: Launch, loading: Promise<Compiler>) {
    // The first reply comes after the launch, and no code is sent before that reply.
    super(root, async scratch => {
      const [launched, compiler] = await Promise.all([launch(scratch), loading]);
      this.compiler = compiler;
      return launched;
    });
  }

  override send(message: ToRunner): void {
    if (!('code' in message)) return super.send(message);
    const locals = message.op === 'check' ? (message.scope.nodes[0].keys as string[]) : undefined;
    const compiled = this.compiler!.compile(message, locals);
    super.send(Object.assign({ compiled }, message));
  }

  protected override receive(message: unknown): void {
    if (!v.is(TRANSPILE, message)) return super.receive(message);
    const answer = { type: 'answer', call: message.call };
    try {
      this.write({
        ...answer,
        value: pack(this.compiler!.transpile(message.source, message.path)),
      });
    } catch (error) {
      this.write({ ...answer, raise: { name: 'SyntaxError', message: (error as Error).message } });
    }
  }
}
