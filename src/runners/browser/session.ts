import type { Ending, Session, SessionListener, ToRunner } from '../../engine';
import { Outbox } from './outbox';
import { TROUBLES } from './troubles';
import {
  BUILD,
  RELAYED,
  type Acknowledging,
  type Entry,
  type Folders,
  type FromWorker,
  type Hello,
  type Start,
} from './wire';

/** The service worker, which only the page can register. */
export interface Relay {
  readonly available: boolean;
  /** Registers it again, after something else has removed it. */
  renew(): Promise<void>;
}

export interface Launch {
  /** The address of a bundle that opens a `WorkerPort`. */
  readonly script: string;
  readonly type: WorkerType;
  readonly folders: Promise<Folders>;
  readonly relay: Relay;
}

/** A session with a runner in a worker of its own. */
export class WorkerSession implements Session {
  private readonly ports = new MessageChannel();
  private readonly outbox = new Outbox(this.ports.port1);
  private readonly listings: ((entries: readonly Entry[]) => void)[] = [];
  private listener?: SessionListener;
  private worker?: Worker;
  private hasSpoken = false;
  private killed = false;

  constructor(launch: Launch) {
    this.ports.port1.onmessage = ({ data: [seen, content] }: MessageEvent<Acknowledging>) => {
      if (this.killed) return;
      this.outbox.acknowledge(seen);
      this.handle(content);
    };
    this.launch(launch).catch((error: unknown) => {
      const detail = error instanceof Error ? error.message : `${error}`;
      this.end({ cause: 'unavailable', detail });
    });
  }

  listen(listener: SessionListener): void {
    this.listener = listener;
  }

  send(message: ToRunner): void {
    this.write(message);
  }

  kill(): void {
    if (this.killed) return;
    this.killed = true;
    this.worker?.terminate();
    this.outbox.close();
    for (const resolve of this.listings.splice(0)) resolve([]);
  }

  async copyFiles(from: Session): Promise<void> {
    const entries = await (from as WorkerSession).listFiles();
    if (!this.killed) this.outbox.add({ kind: 'add-files', entries });
  }

  protected write(message: object): void {
    if (!this.killed) this.outbox.add({ kind: 'message', message });
  }

  protected receive(message: unknown): void {
    this.listener?.onMessage(message);
  }

  private listFiles(): Promise<readonly Entry[]> {
    if (this.killed) return Promise.resolve([]);
    this.outbox.add({ kind: 'list-files' });
    return new Promise(resolve => this.listings.push(resolve));
  }

  private handle(content: FromWorker): void {
    switch (content.kind) {
      case 'message':
        this.hasSpoken = true;
        return this.receive(content.message);
      case 'files':
        return this.listings.shift()?.(content.entries);
      case 'exit':
        return this.end({ cause: 'exit', status: content.status });
      case 'unavailable':
        return this.end({ cause: 'unavailable', detail: content.detail });
    }
  }

  private async launch(launch: Launch): Promise<void> {
    const [hello, folders] = await Promise.all([this.spawn(launch), launch.folders]);
    if (hello.build !== BUILD) throw new Error(TROUBLES.updated);
    // JupyterLite removes all of a site's service workers when its own version changes.
    if (!hello.canWait && launch.relay.available) {
      await launch.relay.renew();
      if (!this.killed) await this.spawn(launch);
    }
    if (this.killed) return;
    const start: Start = { folders, channel: this.outbox.channel };
    this.worker!.postMessage(start, [this.ports.port2]);
  }

  private spawn({ script, type, relay }: Launch): Promise<Hello> {
    this.worker?.terminate();
    const worker = new Worker(script, { type, name: relay.available ? RELAYED : '' });
    this.worker = worker;
    worker.onerror = event => {
      event.preventDefault();
      const detail = event.message ?? TROUBLES.notLoaded;
      this.end({ cause: this.hasSpoken ? 'crash' : 'unavailable', detail });
    };
    return new Promise(resolve => {
      worker.addEventListener('message', ({ data }) => resolve(data), { once: true });
    });
  }

  private end(ending: Ending): void {
    if (this.killed) return;
    this.kill();
    this.listener?.onEnd(ending);
  }
}
