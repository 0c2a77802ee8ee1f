import type { OutputEvent } from '../../engine/messages';

const PAUSE_MILLISECONDS = 50;

/** Passes the first output on at once and the rest in batches, so that a flood spares the page. */
export class OutputBatch {
  private events: OutputEvent[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly send: (events: readonly OutputEvent[]) => void) {}

  add(event: OutputEvent): void {
    const last = this.events.at(-1);
    const isStream = event.output_type === 'stream' && last?.output_type === 'stream';
    if (isStream && last.name === event.name) last.text += event.text;
    else this.events.push({ ...event });
    if (this.timer === undefined) this.flush();
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.events.length) return;
    this.send(this.events.splice(0));
    this.timer = setTimeout(() => this.flush(), PAUSE_MILLISECONDS);
  }
}
