import { randomUUID } from 'node:crypto';
import { endOfInput } from './end-of-input';
import type { Channels } from './wire/channels';
import type { Envelope, Message } from './wire/codec';

/** What Jupyter's front ends send for Ctrl+D. */
const END_OF_INPUT = '\x04';

/** Asks the front end for lines, one at a time. */
export class Prompts {
  private open?: { id: string; resolve(line: string): void; reject(error: Error): void };

  constructor(private readonly channels: Channels) {}

  ask(parent: Envelope, prompt: string, password: boolean): Promise<string> {
    const id = randomUUID();
    this.channels.send('stdin', {
      type: 'input_request',
      content: { prompt, password },
      parent,
      id,
    });
    return new Promise((resolve, reject) => (this.open = { id, resolve, reject }));
  }

  receive({ header, parent, content }: Message): void {
    if (header.msg_type !== 'input_reply' || typeof content.value !== 'string') return;
    // Some clients name no parent. One that names another is answering an abandoned prompt.
    if (parent.msg_id && parent.msg_id !== this.open?.id) return;
    if (content.value === END_OF_INPUT) this.open?.reject(endOfInput());
    else this.open?.resolve(content.value);
    this.abandon();
  }

  abandon(): void {
    this.open = undefined;
  }
}
