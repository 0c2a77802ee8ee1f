import type { Language, Runner } from '../engine';
import { ScratchRoot } from './process/scratch';
import { TypeScriptRunner } from './typescript/runner';

export interface LocalOptions {
  readonly notebookFolder: string;
  /** The folder of the bundled Node programs. */
  readonly programs: string;
}

/** The runners of this machine. None starts a process before it is asked for a session. */
export class LocalRunners {
  private readonly scratch: ScratchRoot;
  private readonly typescript: Runner;

  constructor(options: LocalOptions) {
    this.scratch = new ScratchRoot(options.programs);
    this.typescript = new TypeScriptRunner(options, this.scratch);
  }

  readonly runnerFor = (language: Language): Runner | undefined =>
    language === 'typescript' || language === 'javascript' ? this.typescript : undefined;

  dispose(): void {
    this.scratch.dispose();
  }
}
