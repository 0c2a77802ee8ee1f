import { leadsTo, samePlan, sharedPart, type Plan } from './plan';
import { State } from './state';

/** An answer and a solution: what a first Submit of another exercise needs. */
const SHARED_SPARES = 2;

/** States made ahead of time, so that nobody waits for a process or for setup. */
export class StatePool {
  private spares: State[] = [];
  private generation = 0;

  /** The caller owns the state, and closes it. */
  take(plan: Plan): State {
    this.drop(spare => !spare.usable);
    const spare = this.spares
      .filter(one => leadsTo(one.plan, plan))
      .reduce<State | undefined>(
        (best, one) => (best && best.plan.links.length >= one.plan.links.length ? best : one),
        undefined,
      );
    this.spares = this.spares.filter(one => one !== spare);
    return (spare ?? new State(plan)).extend(plan);
  }

  has(plan: Plan): boolean {
    return this.spares.some(spare => samePlan(spare.plan, plan));
  }

  dropFor(plan: Plan): void {
    this.drop(spare => leadsTo(spare.plan, plan));
  }

  /** Makes sure of `count` spares for exactly this plan. */
  stock(plan: Plan, count: number): State[] {
    const held = this.spares.filter(spare => spare.usable && samePlan(spare.plan, plan));
    this.spares = this.spares.filter(spare => !held.includes(spare));
    while (held.length < count) held.push(this.take(plan));
    this.spares.push(...held);
    return held;
  }

  /** Readies the next attempt at this plan, then the first attempt at any other exercise. */
  async turnTo(plan: Plan, count: number): Promise<void> {
    const generation = ++this.generation;
    const shared = sharedPart(plan);
    this.drop(spare => !samePlan(spare.plan, shared) && !samePlan(spare.plan, plan));
    const outcomes = await Promise.allSettled(this.stock(plan, count).map(spare => spare.ready));
    if (generation !== this.generation || outcomes.some(one => one.status === 'rejected')) return;
    const held = this.spares.filter(spare => samePlan(spare.plan, shared)).length;
    for (let more = held; more < SHARED_SPARES; more++) {
      this.spares.push(new State(shared).extend(shared));
    }
  }

  /** Keeps background work from starting while an attempt is under way. */
  pause(): void {
    this.generation++;
  }

  clear(): void {
    this.pause();
    this.drop(() => true);
  }

  private drop(unwanted: (spare: State) => boolean): void {
    const dropped = this.spares.filter(unwanted);
    this.spares = this.spares.filter(spare => !dropped.includes(spare));
    for (const spare of dropped) spare.close();
  }
}
