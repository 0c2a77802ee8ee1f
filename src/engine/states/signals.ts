/** The ways in which work on a runner ends early. */
import type { Link } from '../../lesson';
import type { Ending, Raised } from '../runner';

/** The runner is gone, or was killed. */
export class Halt extends Error {
  constructor(readonly ending: Ending) {
    super(`The runner ended: ${ending.cause}`);
  }
}

export class SetupFailure extends Error {
  constructor(
    readonly link: Link,
    readonly reason: Raised | Ending,
  ) {
    super(`Setup failed in cell ${link.cellNumber}.`);
  }
}

/** Thrown while answering a runner's call, to raise an error in the code that made the call. */
export class Raise extends Error {
  constructor(
    override readonly name: string,
    message: string,
  ) {
    super(message);
  }
}
