import * as v from 'valibot';
import type { Outcome } from './cell-process/cell-process';
import { History } from './history';
import type { RequestIo } from './lesson-service';
import { Outputs } from './outputs';
import type { Prompts } from './prompts';
import type { Services } from './services';
import type { Channels } from './wire/channels';
import type { Envelope, Message } from './wire/codec';

const ExecuteRequest = v.object({
  code: v.string(),
  silent: v.optional(v.boolean(), false),
  store_history: v.optional(v.boolean(), true),
  allow_stdin: v.optional(v.boolean(), false),
  user_expressions: v.nullish(v.record(v.string(), v.string()), {}),
});
type ExecuteRequest = v.InferOutput<typeof ExecuteRequest>;

const NO_IO: RequestIo = { emit: () => {} };

/** Answers `execute_request`: a plain cell, or a request for the lesson service. */
export class Executor {
  readonly history = new History();
  private count = 0;
  private isInLesson = false;

  constructor(
    private readonly channels: Channels,
    private readonly prompts: Prompts,
    private readonly services: Services,
  ) {}

  async execute({ identities, header, metadata, content }: Message): Promise<object> {
    const request = v.parse(ExecuteRequest, content);
    const parent: Envelope = { identities, header };
    if (request.store_history && !request.silent) this.count += 1;
    const execution_count = this.count;
    const publish = (type: string, body: object): void => this.channels.publish(type, body, parent);
    if (!request.silent) publish('execute_input', { code: request.code, execution_count });

    const outputs = new Outputs(publish, execution_count);
    const ask: RequestIo['ask'] = (prompt, password) => {
      outputs.flush();
      return this.prompts.ask(parent, prompt, password);
    };
    const io = { emit: outputs.emit.bind(outputs), ...(request.allow_stdin && { ask }) };
    try {
      const ending = isForLesson(metadata.etude)
        ? await this.runLesson(metadata.etude, io, outputs)
        : await this.runCell(request, io, outputs);
      return { status: 'ok', execution_count, payload: [], user_expressions: {}, ...ending };
    } finally {
      this.prompts.abandon();
      outputs.flush();
    }
  }

  interrupt(): void {
    if (this.isInLesson) this.services.stopLesson();
    else this.services.interruptCells();
  }

  private async runLesson(request: object, io: RequestIo, outputs: Outputs): Promise<object> {
    const emit = outputs.emitOrConclude.bind(outputs);
    const service = await this.services.lessonService();
    this.isInLesson = true;
    try {
      return { payload: [await service.handle(request, { ...io, emit })] };
    } finally {
      this.isInLesson = false;
    }
  }

  private async runCell(request: ExecuteRequest, io: RequestIo, outputs: Outputs): Promise<object> {
    const { code, silent } = request;
    const options = { filename: `In [${this.count}]`, checkTypes: !silent };
    const cells = await this.services.plainCells();
    const last = code.trim() ? await cells.run(code, options, silent ? NO_IO : io) : undefined;
    if (last && !silent) outputs.conclude(last);
    if (request.store_history && !silent) {
      const output =
        last?.output_type === 'execute_result' ? String(last.data['text/plain']) : null;
      this.history.add({ line: this.count, code, output });
    }
    if (last?.output_type === 'error') return contentOf(last);

    const user_expressions: Record<string, object> = {};
    for (const [filename, expression] of Object.entries(request.user_expressions)) {
      const value = await cells.run(expression, { filename, checkTypes: false }, NO_IO);
      user_expressions[filename] = contentOf(value);
    }
    return { user_expressions };
  }
}

/** An exercise cell run as a plain one carries its options here too, but no `protocol`. */
function isForLesson(etude: unknown): etude is object {
  return typeof etude === 'object' && etude !== null && 'protocol' in etude;
}

function contentOf(last: Outcome['last']): object {
  if (last?.output_type !== 'error') {
    return { status: 'ok', data: last?.data ?? { 'text/plain': 'undefined' }, metadata: {} };
  }
  return { status: 'error', ename: last.ename, evalue: last.evalue, traceback: last.traceback };
}
