import { Engine, readRequest, type OutputEvent, type Reply } from '../engine';
import { LocalRunners } from '../runners/local';

export interface RequestIo {
  emit(event: OutputEvent): void;
  /** Asks the learner for a line. Absent when the front end takes no input. */
  readonly ask?: (prompt: string, password: boolean) => Promise<string>;
}

const IDLE_SECONDS = Number(process.env.ETUDE_IDLE_SECONDS) || 600;

/** Answers the front end's requests (see engine/messages.ts) for one kernel. */
export class LessonService {
  private readonly runners: LocalRunners;
  private readonly engine: Engine;

  constructor(notebookFolder: string) {
    this.runners = new LocalRunners({ notebookFolder, programs: __dirname });
    this.engine = new Engine({ runnerFor: this.runners.runnerFor, keepWarmSeconds: IDLE_SECONDS });
  }

  /** Takes `metadata.etude` unchecked, and never rejects. */
  async handle(unchecked: unknown, io: RequestIo): Promise<Reply> {
    const request = readRequest(unchecked);
    if ('refusal' in request) return { source: 'etude', refusal: request.refusal };
    if (request.action === 'prepare') {
      this.engine.prepare(request.exercise);
      return { source: 'etude' };
    }
    const { action, exercise, code } = request;
    const { outputs, ...result } = await this.engine[action](exercise, code, io);
    return { source: 'etude', result };
  }

  /** Ends the request that is under way. */
  stop(): void {
    this.engine.stop();
  }

  async dispose(): Promise<void> {
    this.engine.dispose();
    this.runners.dispose();
  }
}
