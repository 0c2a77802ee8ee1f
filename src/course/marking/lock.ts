import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

import { InputError } from '../files/text';
import { FILES } from './folder';

const PATIENCE_MS = 60_000;
/** For a claim from another machine, whose process cannot be looked for. */
const ABANDONED_MS = 300_000;
const HOST = createHash('sha256').update(hostname()).digest('hex').slice(0, 12);

/**
 * Lets one process at a time write to a grading folder. Each puts down a claim of its own, and goes
 * on if it sees no other. So clearing away a dead process's claim can never remove a live one.
 */
export async function withLock<T>(out: string, work: () => T): Promise<T> {
  const folder = join(out, FILES.own);
  const own = `lock.${HOST}.${process.pid}.${randomUUID()}`;
  const deadline = Date.now() + PATIENCE_MS;
  try {
    mkdirSync(folder, { recursive: true });
    while (Date.now() < deadline) {
      writeFileSync(join(folder, own), '');
      try {
        const rivals = readdirSync(folder).filter(name => name.startsWith('lock.') && name !== own);
        if (!rivals.some(name => isHeld(folder, name))) return work();
      } finally {
        rmSync(join(folder, own), { force: true });
      }
      await sleep(10 + Math.random() * 50);
    }
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new InputError(`${out}: the results cannot be written (${message}).`) : error;
  }
  throw new InputError(`${out}: another program is writing these results. Try again in a moment.`);
}

function isHeld(folder: string, name: string): boolean {
  const [, host, pid] = name.split('.');
  const made = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs;
  if (made === undefined) return false;
  if (Date.now() - made < ABANDONED_MS && (host !== HOST || isRunning(Number(pid)))) return true;
  rmSync(join(folder, name), { force: true });
  return false;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
