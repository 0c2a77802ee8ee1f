import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import type { Analysis } from './analysis/analysis';
import { Executor } from './executor';
import { HistoryRequest } from './history';
import { Prompts } from './prompts';
import { complete, inspect, isComplete, KERNEL_INFO } from './queries';
import { Services } from './services';
import type { Channels } from './wire/channels';
import type { Message } from './wire/codec';

type Handler = (message: Message) => object | Promise<object>;

/** Long enough for a front end to finish its handshake before the compiler holds the thread. */
const PRELOAD_DELAY = 100;
/** Long enough for the rest of a Run All to arrive, so that an error can cancel it. */
const ABORT_WINDOW = 30;
const DISPOSE_LIMIT = 2000;

/** Routes Jupyter's requests. Those on the shell channel are answered one at a time. */
export class Kernel {
  private readonly services: Services;
  private readonly prompts: Prompts;
  private readonly executor: Executor;
  private readonly waiting = new Set<Message>();
  private readonly aborted = new WeakSet<Message>();
  private shellTurn = Promise.resolve();
  private preloadTimer?: NodeJS.Timeout;
  private isEnding = false;

  private readonly controlHandlers: Record<string, Handler> = {
    kernel_info_request: () => {
      this.preloadTimer ??= setTimeout(() => void this.services.preload(), PRELOAD_DELAY);
      return KERNEL_INFO;
    },
    interrupt_request: () => {
      this.interrupt();
      return {};
    },
    shutdown_request: ({ content }) => {
      setImmediate(() => void this.end());
      return { restart: !!content.restart };
    },
  };

  private readonly shellHandlers: Record<string, Handler> = {
    ...this.controlHandlers,
    execute_request: message =>
      this.aborted.has(message) ? { status: 'aborted' } : this.executor.execute(message),
    complete_request: async ({ content }) => complete(content, await this.analysis()),
    inspect_request: async ({ content }) => inspect(content, await this.analysis()),
    is_complete_request: ({ content }) => isComplete(content),
    history_request: ({ content }) => ({
      history: this.executor.history.find(v.parse(HistoryRequest, content)),
    }),
    comm_info_request: () => ({ comms: {} }),
  };

  constructor(
    private readonly channels: Channels,
    folder: string,
  ) {
    this.services = new Services(folder);
    this.prompts = new Prompts(channels);
    this.executor = new Executor(channels, this.prompts, this.services);
  }

  async serve(): Promise<void> {
    const { channels } = this;
    await channels.bind();
    channels.publish('status', { execution_state: 'starting' });
    await Promise.all([
      channels.echoHeartbeats(),
      channels.listen('stdin', message => this.prompts.receive(message)),
      channels.listen('control', message => void this.answer('control', message)),
      channels.listen('shell', message => {
        this.waiting.add(message);
        this.shellTurn = this.shellTurn.then(() => this.answer('shell', message));
      }),
    ]);
  }

  interrupt(): void {
    this.executor.interrupt();
  }

  async end(): Promise<void> {
    if (this.isEnding) return;
    this.isEnding = true;
    await Promise.race([this.services.dispose().catch(console.error), sleep(DISPOSE_LIMIT)]);
    await this.channels.close();
    process.exit(0);
  }

  private async analysis(): Promise<Analysis> {
    return (await this.services.plainCells()).analysis;
  }

  private async answer(channel: 'shell' | 'control', message: Message): Promise<void> {
    this.waiting.delete(message);
    if (this.isEnding) return;
    const { msg_type } = message.header;
    const handlers = channel === 'shell' ? this.shellHandlers : this.controlHandlers;
    this.channels.publish('status', { execution_state: 'busy' }, message);
    if (msg_type === 'comm_open') {
      // There are no comm targets, and this is how the protocol says so.
      this.channels.publish('comm_close', { comm_id: message.content.comm_id, data: {} }, message);
    } else if (msg_type.endsWith('_request')) {
      const content = await replyOf(handlers[msg_type] ?? unsupported, message);
      if (content.status === 'error' && stopsOnError(message)) await this.abortWaiting();
      const type = msg_type.replace(/_request$/, '_reply');
      this.channels.send(channel, { type, content, parent: message });
    }
    this.channels.publish('status', { execution_state: 'idle' }, message);
  }

  private async abortWaiting(): Promise<void> {
    await sleep(ABORT_WINDOW);
    for (const message of this.waiting) this.aborted.add(message);
  }
}

async function replyOf(handler: Handler, message: Message): Promise<{ status: string }> {
  try {
    return { status: 'ok', ...(await handler(message)) };
  } catch (error) {
    const { name: ename, message: evalue } = error as Error;
    console.error(`Could not answer ${message.header.msg_type}: ${evalue}`);
    const failure = { status: 'error', ename, evalue, traceback: [`${ename}: ${evalue}`] };
    return failure;
  }
}

function unsupported({ header }: Message): never {
  throw new Error(`This kernel does not support ${header.msg_type}.`);
}

function stopsOnError({ header, content }: Message): boolean {
  return (
    header.msg_type === 'execute_request' && content.stop_on_error !== false && !content.silent
  );
}
