import { execFileSync } from 'node:child_process';

export function isRunning(pid) {
  try {
    return !execFileSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).startsWith(
      'Z',
    );
  } catch {
    return false;
  }
}

/** Polls until `condition` gives something, and returns that. */
export async function eventually(condition) {
  for (let tries = 0; tries < 2500; tries++) {
    const value = await condition();
    if (value) return value;
    await new Promise(resolve => setTimeout(resolve, 20));
  }
  throw new Error(`Never true: ${condition}`);
}
