import type { Need } from '../../lesson';

/** A check has asked for something that only the teacher's copy has. */
export class NotInCopy extends Error {
  constructor(readonly need: Need) {
    super("This is in the teacher's copy alone.");
  }
}
