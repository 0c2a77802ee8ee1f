import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';

const TOUCH_MILLISECONDS = 5000;
/** A process on another machine cannot be asked, and a process id is used again. */
const STALE_MILLISECONDS = 60_000;

export type Lock = { release(): void } | { readonly holder: string };

/** Takes over a lock that a killed process left. */
export function takeLock(path: string): Lock {
  if (!create(path)) {
    const holder = holderOf(path);
    if (holder) return { holder };
    rmSync(path, { force: true });
    if (!create(path)) return takeLock(path);
  }
  const timer = setInterval(() => touch(path), TOUCH_MILLISECONDS).unref();
  return {
    release: () => {
      clearInterval(timer);
      rmSync(path, { force: true });
    },
  };
}

function create(path: string): boolean {
  try {
    writeFileSync(path, `${process.pid} ${hostname()}`, { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function holderOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || Date.now() - stats.mtimeMs > STALE_MILLISECONDS) return undefined;
  const [pid, host] = readFileSync(path, 'utf8').split(' ');
  if (host === hostname() && !isAnotherProcess(Number(pid))) return undefined;
  return host ? `process ${pid} on ${host}` : 'just starting';
}

function isAnotherProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function touch(path: string): void {
  try {
    utimesSync(path, new Date(), new Date());
  } catch {
    // The folder has gone, which the next write will report.
  }
}
