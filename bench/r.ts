/** Submit of an R exercise in the tslang kernel, beside a bare cell in IRkernel. */
import { Kernel } from './support/kernel';
import { lastExercise } from './support/lessons';
import { inTurns, report } from './support/measure';

const EXERCISE = lastExercise('r', [
  ['setup', 'df <- data.frame(a = seq_len(1e5), b = 1)'],
  ['setup:first', 'a <- 7'],
  ['setup:second', 'b <- a + 1', { setup: 'first' }],
  ['exercise:add', '', { setup: 'second' }],
  ['solution', 'b + ncol(df)'],
  [
    'check',
    'fail_if_equal(8, "That is `b` itself.")\npass_if_equal()\nfail("You got {{result}}.")',
  ],
]);

export async function run(): Promise<void> {
  const [kernel, irkernel] = [await Kernel.start('tslang'), await Kernel.start('irkernel')];
  try {
    let count = 0;
    const submit = (): Promise<unknown> =>
      kernel.submit(EXERCISE, `n${count} <- b\nn${count++} + length(df)`);
    const bare = (): Promise<unknown> => irkernel.execute('1+1');
    // R compiles IRkernel's functions during its first requests.
    await inTurns(4, 0, submit, bare);
    const [paused, pausedBare] = await inTurns(15, 300, submit, bare);
    report('R Submit after a pause', paused, pausedBare, 'ms', 3);
    const [[hurried], [hurriedBare]] = [await inTurns(20, 0, submit), await inTurns(20, 0, bare)];
    report('R Submit back to back', hurried, hurriedBare, 'ms');
  } finally {
    await Promise.all([kernel.stop(), irkernel.stop()]);
  }
}
