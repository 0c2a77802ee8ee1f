const POLL_MILLISECONDS = 500;

/** Calls back when the Jupyter process that started this kernel is gone, if one claimed it. */
export function whenParentEnds(callback: () => void): void {
  const owner = Number(process.env.JPY_PARENT_PID);
  if (!(owner > 1)) return;
  const { ppid } = process;
  // The owner may be outside this process's container, or may have ended already.
  const wasVisible = isAlive(owner);
  const wasOrphaned = !wasVisible && ppid === 1;
  setInterval(() => {
    if (wasOrphaned || process.ppid !== ppid || (wasVisible && !isAlive(owner))) callback();
  }, POLL_MILLISECONDS).unref();
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
