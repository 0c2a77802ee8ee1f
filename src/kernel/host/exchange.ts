import { endOfInput } from '../end-of-input';
import type { LessonService, RequestIo } from '../lesson-service';
import { Outputs } from '../outputs';
import type { ToRelay } from './protocol';

const PULSE_MILLISECONDS = 100;

/** One request from the relay, up to its reply. */
export class Exchange {
  private readonly outputs: Outputs;
  private prompt?: { resolve(line: string): void; reject(error: Error): void };
  private isStopped = false;
  private isOver = false;

  constructor(
    private readonly service: LessonService,
    private readonly write: (message: ToRelay) => void,
    executionCount: number,
  ) {
    const publish = (kind: string, content: object): void =>
      this.send({ type: 'publish', kind, content });
    this.outputs = new Outputs(publish, executionCount);
  }

  async serve(request: unknown, canAsk: boolean): Promise<void> {
    const io: RequestIo = {
      emit: event => this.outputs.emitOrConclude(event),
      ...(canAsk && { ask: (prompt, password) => this.ask(prompt, password) }),
    };
    const timer = setInterval(() => this.pulse(), PULSE_MILLISECONDS);
    const reply = await this.service.handle(request, io);
    clearInterval(timer);
    this.outputs.flush();
    this.send({ type: 'reply', reply });
    this.isOver = true;
  }

  answer(line: string | null): void {
    if (line === null) this.prompt?.reject(endOfInput());
    else this.prompt?.resolve(line);
    this.prompt = undefined;
  }

  stop(): void {
    this.isStopped = true;
    this.service.stop();
  }

  private ask(prompt: string, password: boolean): Promise<string> {
    this.outputs.flush();
    this.send({ type: 'ask', prompt, password });
    return new Promise((resolve, reject) => (this.prompt = { resolve, reject }));
  }

  private pulse(): void {
    // A Stop that came with the request may have found nothing to stop yet.
    if (this.isStopped) this.service.stop();
    // The relay reads nothing while it waits for the learner.
    if (!this.prompt) this.send({ type: 'pulse' });
  }

  private send(message: ToRelay): void {
    if (!this.isOver) this.write(message);
  }
}
