/** The ways in which work on a runner ends early. */
import type { Ending } from '../runner';

/** The runner is gone, or was killed. */
export class Halt extends Error {
  constructor(readonly ending: Ending) {
    super(`The runner ended: ${ending.cause}`);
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
