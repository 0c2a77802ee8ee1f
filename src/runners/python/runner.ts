import { readdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import type { Runner, Session, SyntaxProblem } from '../../engine';
import type { LocalOptions } from '../local';
import { DataFolder } from '../process/data-folder';
import { ForkingSession } from '../process/forking-session';
import type { Launch } from '../process/process-session';
import type { ScratchRoot } from '../process/scratch';
import { spawning } from '../process/spawn';

/** Setup that imports one of these will start threads, so trying to fork would only delay it. */
export const THREADED = /^\s*(import|from)\s+(polars|torch|tensorflow|jax|duckdb)\b/m;
/** A socket's path has room for about a hundred bytes. */
const MAX_TEMPORARY_PATH = 60;
export const PARSE_SECONDS = 30;

/** A process that has loaded IPython and no lesson. It parses, and new sessions are its forks. */
interface Zygote {
  readonly session: ForkingSession;
  readonly frozen: Promise<boolean>;
}

/** Runs Python in the interpreter that Etude was started from, with that one's packages. */
export class PythonRunner implements Runner {
  private readonly forks: boolean;
  private current?: Zygote;

  constructor(
    private readonly options: LocalOptions,
    private readonly scratch: ScratchRoot,
  ) {
    this.forks =
      process.platform === 'linux' &&
      (options.fork ?? process.env.ETUDE_FORK !== '0') &&
      Buffer.byteLength(tmpdir()) <= MAX_TEMPORARY_PATH;
  }

  async parse(code: string): Promise<SyntaxProblem | undefined> {
    const { session } = this.zygote();
    const timer = setTimeout(() => session.kill(), PARSE_SECONDS * 1000);
    const reply = await session.ask({ op: 'parse', code });
    clearTimeout(timer);
    // With no reply, running the code will tell what is the matter.
    return (reply as { problem?: SyntaxProblem | null } | undefined)?.problem ?? undefined;
  }

  start(dataDir: string | undefined): Session {
    const data = new DataFolder(this.options.notebookFolder, dataDir);
    const { session, frozen } = this.zygote();
    const launch: Launch = async scratch => {
      if (!this.forks || !(await frozen)) return this.spawning(data)(scratch);
      await data.copyInto(scratch.work);
      return session.forkInto(scratch);
    };
    return new ForkingSession(this.scratch, launch, session);
  }

  /** Setup may have imported a module beside the notebook, which its author then edits. */
  dataVersion(dataDir: string | undefined): string {
    const { notebookFolder } = this.options;
    return new DataFolder(notebookFolder, dataDir).version() + moduleStamps(notebookFolder);
  }

  mayFork(code: string): boolean {
    return this.forks && !THREADED.test(code);
  }

  release(): void {
    this.current?.session.kill();
    this.current = undefined;
  }

  private zygote(): Zygote {
    if (this.current?.session.alive) return this.current;
    const session = new ForkingSession(this.scratch, this.spawning(undefined));
    const reply = this.forks ? session.ask({ op: 'freeze' }) : Promise.resolve(undefined);
    const frozen = reply.then(one => (one as { frozen?: boolean } | undefined)?.frozen === true);
    return (this.current = { session, frozen });
  }

  private spawning(data: DataFolder | undefined): Launch {
    const python = process.env.ETUDE_PYTHON || 'python3';
    const args = ['-m', 'jupyterlab_etude.runner', this.options.notebookFolder];
    // One order for sets in the answer's process and the solution's, and one encoding.
    return spawning(python, args, data, { PYTHONHASHSEED: '0', PYTHONUTF8: '1' });
  }
}

function moduleStamps(folder: string): string {
  try {
    const modules = readdirSync(folder).filter(name => name.endsWith('.py'));
    return modules.map(name => `\n${name} ${statSync(join(folder, name)).mtimeMs}`).join('');
  } catch {
    return '';
  }
}
