import type { Link } from '../../lesson';
import type { Ending, Raised } from '../runner';
import { sourceOf, type Plan } from './plan';
import { Halt } from './signals';
import { Workspace } from './workspace';

/** A short `timelimit` is meant for the answer, not for loading the lesson's data. */
const LEAST_SETUP_SECONDS = 30;

export class SetupFailure extends Error {
  constructor(
    readonly link: Link,
    readonly reason: Raised | Ending,
  ) {
    super(`Setup failed in cell ${link.cellNumber}.`);
  }
}

/** A workspace on its way through a setup chain. */
export class State {
  /** Rejects with a SetupFailure or a Halt. */
  ready: Promise<Workspace>;
  plan: Plan;
  readonly workspace: Workspace;
  private failed = false;

  constructor(plan: Plan) {
    this.plan = { ...plan, links: [] };
    this.workspace = new Workspace(plan.runner.start(plan.dataDir));
    this.ready = this.track(this.seed(plan));
  }

  /** A state whose setup failed is still good: it tells the next attempt so without a wait. */
  get usable(): boolean {
    return this.failed || this.workspace.alive;
  }

  /** Carries on with the links that `plan` has beyond this state's own. */
  extend(plan: Plan): this {
    const rest = plan.links.slice(this.plan.links.length);
    this.plan = plan;
    this.ready = this.track(
      this.ready.then(async () => {
        for (const link of rest) await this.run(link, plan);
      }),
    );
    return this;
  }

  close(): void {
    this.workspace.close();
  }

  private track(work: Promise<void>): Promise<Workspace> {
    const ready = work.then(() => this.workspace);
    ready.catch((error: unknown) => {
      this.failed = error instanceof SetupFailure;
      this.close();
    });
    return ready;
  }

  private async seed({ seed }: Plan): Promise<void> {
    await this.workspace.within({ seconds: LEAST_SETUP_SECONDS }, () =>
      this.workspace.request({ op: 'seed', seed }),
    );
  }

  private async run(link: Link, { timelimit }: Plan): Promise<void> {
    const seconds = link.origin === 'answer' ? timelimit : Math.max(timelimit, LEAST_SETUP_SECONDS);
    try {
      const { error } = await this.workspace.within({ seconds }, () =>
        this.workspace.request({ op: 'run', role: 'setup', ...sourceOf(link) }),
      );
      if (error && !link.optional) throw new SetupFailure(link, error);
    } catch (error) {
      const ownFault = error instanceof Halt && error.ending.cause !== 'closed';
      throw ownFault ? new SetupFailure(link, error.ending) : error;
    }
  }
}
