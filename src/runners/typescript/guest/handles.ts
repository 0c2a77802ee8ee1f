/** Numbers for the objects that the engine may ask about later. */
export class Handles {
  private readonly objects = new Map<number, unknown>();
  private readonly numbers = new WeakMap<object, number>();
  private count = 0;

  of(object: object): number {
    if (!this.numbers.has(object)) {
      this.numbers.set(object, ++this.count);
      this.objects.set(this.count, object);
    }
    return this.numbers.get(object)!;
  }

  get(handle: number): unknown {
    return this.objects.get(handle);
  }

  set(handle: number, value: unknown): void {
    this.objects.set(handle, value);
  }
}
