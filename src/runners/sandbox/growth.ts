import { memoryLimitMegabytes, SETUP_FACTOR } from '../process/memory';

/** Most attempts are over before the first reading. */
const POLL_MILLISECONDS = 80;

/** Watches the memory of a busy session and of all its processes, beyond what setup took. */
export class GrowthWatch {
  private afterSetup = 0;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly measure: () => Promise<number>,
    private readonly onExcess: (megabytes: number) => void,
  ) {}

  start(isSetup: boolean): void {
    if (this.timer) return;
    const limit = memoryLimitMegabytes() * (isSetup ? SETUP_FACTOR : 1);
    const timer = (this.timer = setTimeout(async () => {
      const used = await this.measure();
      if (this.timer !== timer) return;
      if (isSetup) this.afterSetup = Math.max(0, used);
      if (used > limit + (isSetup ? 0 : this.afterSetup)) this.onExcess(limit);
      else timer.refresh();
    }, POLL_MILLISECONDS));
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
