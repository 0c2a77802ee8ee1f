import { spawnSync } from 'node:child_process';

import { InputError } from '../files/text';
import type { Confinement } from '../model';

export interface ConfinementOptions {
  readonly noSandbox?: boolean;
  /** The account that runs students' code. */
  readonly user?: string;
}

export function chooseConfinement({ noSandbox, user }: ConfinementOptions = {}): Confinement {
  if (noSandbox) return { kind: 'none' };
  if (user !== undefined) return { kind: 'user', name: user };
  if (spawnSync('bwrap', ['--unshare-all', '--ro-bind', '/', '/', 'true']).status !== 0) {
    throw new InputError('No sandbox is at hand. Install bubblewrap, or pass --no-sandbox.');
  }
  return { kind: 'bubblewrap' };
}
