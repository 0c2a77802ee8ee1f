/** Signals a process and those that it started. On Windows they end with it, through its job. */
export function signalGroup(leader: number, signal: NodeJS.Signals): void {
  try {
    process.kill(process.platform === 'win32' ? leader : -leader, signal);
  } catch {
    // They are gone already.
  }
}
