import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median milliseconds of each task. They take turns, so that all meet the same machine. */
export async function inTurns(
  rounds: number,
  pause: number,
  ...tasks: ((round: number) => Promise<unknown>)[]
): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, task] of tasks.entries()) {
      if (pause) await sleep(pause);
      times[at].push(await timed(() => task(round)));
    }
  }
  return times.map(median);
}

function megabytes(pid: number, field = 'Pss'): number {
  const rollup = readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8');
  return Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(rollup)![1]) / 1024;
}

/** What a process holds apart from mapped files, in MB. Linux only. */
export function privateMegabytes(pid: number): number {
  return megabytes(pid, 'Anonymous');
}

/** Proportional set size of a process and all its descendants, in MB. Linux only. */
export function treeMegabytes(pid: number): number {
  try {
    return readdirSync(`/proc/${pid}/task`)
      .flatMap(
        task => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
      )
      .reduce((sum, child) => sum + treeMegabytes(Number(child)), megabytes(pid));
  } catch {
    return 0;
  }
}

/** Prints one comparison. A ratio over its `most` fails the run. */
export function report(
  what: string,
  ours: number,
  base: number,
  unit: string,
  most?: number,
): void {
  const ratio = ours / base;
  const missed = most !== undefined && ratio > most;
  if (missed) process.exitCode = 1;
  const target = most === undefined ? '' : ` (at most ${most}x${missed ? ': MISSED' : ''})`;
  console.log(
    `${what}: ${ours.toFixed(1)} ${unit} against ${base.toFixed(1)}, ${ratio.toFixed(2)}x${target}`,
  );
}
