import type { Session, SyntaxProblem } from '../../../engine';
import { WorkerRunner } from '../../browser/runner';
import { WorkerSession, type Launch } from '../../browser/session';
import type { Folders } from '../../browser/wire';
import { fetchAssets, type Assets } from './assets';

const PARSE_SECONDS = 30;
const NO_FILES: Folders = { cwd: '/tmp', lesson: '/tmp', folders: [], files: [], links: [] };

/** Runs Python in workers, each a Pyodide restored from one snapshot. */
export class BrowserPythonRunner extends WorkerRunner {
  private loading?: Promise<Assets>;
  private assets?: Assets;
  private current?: ParsingSession;

  async load(): Promise<void> {
    this.assets = await (this.loading ??= fetchAssets(this.context.address));
  }

  async parse(code: string): Promise<SyntaxProblem | undefined> {
    await this.load();
    if (!this.current?.alive) {
      this.current = new ParsingSession(this.launch(Promise.resolve(NO_FILES)), this.assets!);
    }
    return this.current.parse(code);
  }

  release(): void {
    this.current?.kill();
  }

  protected open(folders: Promise<Folders>): Session {
    return new PythonSession(this.launch(folders), this.assets!);
  }

  private launch(folders: Promise<Folders>): Launch {
    const { address, relay } = this.context;
    return { script: address('python.js'), type: 'module', folders, relay };
  }
}

class PythonSession extends WorkerSession {
  constructor(launch: Launch, assets: Assets) {
    super(launch);
    this.write(assets);
  }
}

/** It runs no lesson's code, so one serves for every answer. */
class ParsingSession extends PythonSession {
  alive = true;
  private readonly waiting: ((problem?: SyntaxProblem) => void)[] = [];

  /** With no reply, running the code will tell what is the matter. */
  async parse(code: string): Promise<SyntaxProblem | undefined> {
    const timer = setTimeout(() => this.kill(), PARSE_SECONDS * 1000);
    this.write({ type: 'command', id: '', op: 'parse', code });
    const problem = await new Promise<SyntaxProblem | undefined>(done => this.waiting.push(done));
    clearTimeout(timer);
    return problem;
  }

  override kill(): void {
    this.alive = false;
    super.kill();
    for (const done of this.waiting.splice(0)) done();
  }

  protected override receive(message: unknown): void {
    const { type, problem } = message as { type: string; problem?: SyntaxProblem | null };
    if (type === 'reply') this.waiting.shift()?.(problem ?? undefined);
  }
}
