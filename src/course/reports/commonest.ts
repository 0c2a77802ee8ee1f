import { hash } from 'node:crypto';

const SHOWN = 5;

/** Counts texts by their digests. It keeps a sample only of those that may be shown. */
export class Commonest<Sample> {
  private readonly counts = new Map<string, number>();
  private readonly samples = new Map<string, Sample>();

  add(text: string, sample: () => Sample): void {
    const key = hash('sha256', text, 'base64');
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    if (this.samples.has(key)) return;
    if (this.samples.size >= SHOWN) {
      const [rarest, least] = this.ranked().at(-1)!;
      if (count <= least) return;
      this.samples.delete(rarest);
    }
    this.samples.set(key, sample());
  }

  top(): { readonly count: number; readonly sample: Sample }[] {
    return this.ranked().map(([key, count]) => ({ count, sample: this.samples.get(key)! }));
  }

  private ranked(): [string, number][] {
    return [...this.samples.keys()]
      .map((key): [string, number] => [key, this.counts.get(key)!])
      .sort((a, b) => b[1] - a[1]);
  }
}
