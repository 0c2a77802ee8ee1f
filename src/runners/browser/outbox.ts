import { encodeBody, type Delivery, type Wait } from './waiting';
import type { Numbered, ToWorker } from './wire';

/** Messages on their way to a worker, which may be listening or may be blocked in a wait. */
export class Outbox {
  readonly channel = `etude-${crypto.randomUUID()}`;
  private readonly relay = new BroadcastChannel(this.channel);
  private unseen: Numbered[] = [];
  private count = 0;
  private waitingAt?: number;

  constructor(private readonly port: MessagePort) {
    this.relay.onmessage = ({ data }: MessageEvent<Wait>) => {
      this.acknowledge(data.seen);
      this.waitingAt = data.seen;
      this.deliver();
    };
  }

  add(content: ToWorker): void {
    const numbered: Numbered = [this.count++, content];
    this.unseen.push(numbered);
    this.deliver();
    this.port.postMessage(numbered);
  }

  acknowledge(seen: number): void {
    if (this.unseen.length) this.unseen = this.unseen.filter(([number]) => number >= seen);
  }

  close(): void {
    // Lets the service worker finish with a request that nobody waits for any more.
    if (this.waitingAt !== undefined) this.post(this.waitingAt, []);
    this.relay.close();
    this.port.close();
  }

  private deliver(): void {
    if (this.waitingAt === undefined || !this.unseen.length) return;
    this.post(this.waitingAt, this.unseen);
    this.waitingAt = undefined;
  }

  private post(seen: number, messages: readonly Numbered[]): void {
    this.relay.postMessage({ seen, body: encodeBody(messages) } satisfies Delivery);
  }
}
