import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Duplex } from 'node:stream';

import type { Ending } from '../../engine';
import type { DataFolder } from './data-folder';
import type { Launch } from './process-session';

/** Starts a program in its scratch folder, with its channel on descriptor 3. */
export function spawning(
  program: string,
  args: readonly string[],
  data: DataFolder | undefined,
  variables: NodeJS.ProcessEnv = {},
): Launch {
  return async ({ work, environment }) => {
    await data?.copyInto(work);
    const child = spawn(program, args, {
      cwd: work,
      env: { ...process.env, ...variables, ...environment },
      detached: process.platform !== 'win32',
      windowsHide: true,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    });
    const ended = new Promise<Ending>(resolve => {
      child.once('exit', (status, signal) => resolve(endingOf(status, signal)));
    });
    await once(child, 'spawn');
    const channel = child.stdio[3] as Duplex;
    return { pid: child.pid!, channel, stdout: child.stdout!, stderr: child.stderr!, ended };
  };
}

export function endingOf(status: number | null, signal: string | null): Ending {
  return signal ? { cause: 'crash', detail: signal } : { cause: 'exit', status: status ?? 0 };
}
