/** Submit in the tslang kernel, beside a bare cell in ipykernel. */
import { setTimeout as sleep } from 'node:timers/promises';

import { Kernel } from './support/kernel';
import { lastExercise, type CellSpec } from './support/lessons';
import { inTurns, report, timed, treeMegabytes } from './support/measure';

const CHAIN: CellSpec[] = [
  ['setup:first', 'const a: number = 7;'],
  ['setup:second', 'const b = a + 1;', { setup: 'first' }],
  ['exercise:add', '', { setup: 'second' }],
  ['solution', 'b + 1'],
  ['check', "failIfEqual(8, 'That is `b` itself.');\npassIfEqual();\nfail('You got {{result}}.');"],
];
const SLOW_SETUP: CellSpec = ['setup', 'for (const end = Date.now() + 2000; Date.now() < end; );'];

export async function run(): Promise<void> {
  const python = await Kernel.start('ipykernel');
  const tslang = await Kernel.start('tslang');
  const memory = (kernel: Kernel): number => treeMegabytes(kernel.process.pid!);
  report('Kernel start', tslang.startMilliseconds, python.startMilliseconds, 'ms');
  await sleep(2000);
  report('Idle memory', memory(tslang), memory(python), 'MB');

  let count = 0;
  const bare = (): Promise<unknown> => python.execute('1+1');
  // No two answers are the same, so that no cache of compiled code can help.
  const submitTo = (cells: CellSpec[]) => {
    const exercise = lastExercise('typescript', cells);
    return (): Promise<unknown> =>
      tslang.submit(exercise, `const n${count}: number = b;\nn${count++} + 1`);
  };

  const submit = submitTo(CHAIN);
  const [paused, pausedBare] = await inTurns(21, 1000, submit, bare);
  report('Submit after a pause', paused, pausedBare, 'ms', 3);
  report('Idle memory with an exercise ready', memory(tslang), memory(python), 'MB');

  const [[hurried], [hurriedBare]] = [await inTurns(40, 0, submit), await inTurns(40, 0, bare)];
  report('Submit back to back', hurried, hurriedBare, 'ms');

  const slow = submitTo([SLOW_SETUP, ...CHAIN]);
  report('First Submit with a 2 s setup', await timed(slow), 2000, 'ms');
  const [later] = await inTurns(11, 2600, slow);
  await sleep(3000);
  const [laterBare] = await inTurns(11, 1000, bare);
  report('Later Submits with a 2 s setup', later, laterBare, 'ms', 3);

  await Promise.all([python.stop(), tslang.stop()]);
}
