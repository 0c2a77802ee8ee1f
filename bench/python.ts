/** Submit in the stock ipykernel, beside a bare cell in the same kernel. */
import { setTimeout as sleep } from 'node:timers/promises';

import { Kernel } from './support/kernel';
import { lastExercise } from './support/lessons';
import { inTurns, privateMegabytes, report, treeMegabytes } from './support/measure';

const IDLE_SECONDS = 5;

function setupOf(frameMegabytes: number): string {
  const rows = (frameMegabytes * 2 ** 20) / 16;
  return `import numpy as np, pandas as pd
df = pd.DataFrame({"a": np.arange(${rows}), "b": np.ones(${rows})}, copy=False)`;
}

function submitter(kernel: Kernel, frameMegabytes: number): () => Promise<unknown> {
  const exercise = lastExercise('python', [
    ['setup', setupOf(frameMegabytes)],
    ['setup:first', 'a = 7'],
    ['setup:second', 'b = a + 1', { setup: 'first' }],
    ['exercise:add', '', { setup: 'second' }],
    ['solution', 'b + len(df.columns)'],
    [
      'check',
      'fail_if_equal(8, "That is `b` itself.")\npass_if_equal()\nfail("You got {{result}}.")',
    ],
  ]);
  let count = 0;
  // No two answers are the same, so that no cache of compiled code can help.
  return () => kernel.submit(exercise, `n${count} = b\nn${count++} + df.shape[1]`);
}

async function speed(): Promise<void> {
  const kernel = await Kernel.start('ipykernel');
  const bare = (): Promise<unknown> => kernel.execute('1+1');
  for (const size of [1, 100, 1000]) {
    const submit = submitter(kernel, size);
    await submit();
    const [paused, pausedBare] = await inTurns(21, 500, submit, bare);
    report(`Submit after a pause, ${size} MB frame`, paused, pausedBare, 'ms', 3);
    if (size !== 100) continue;
    const [[hurried], [hurriedBare]] = [await inTurns(40, 0, submit), await inTurns(40, 0, bare)];
    report(`Submit back to back, ${size} MB frame`, hurried, hurriedBare, 'ms');
  }
  await kernel.stop();

  const spares = await Kernel.start('ipykernel', { ETUDE_FORK: '0' });
  const submit = submitter(spares, 100);
  await submit();
  const [spare, spareBare] = await inTurns(9, 2500, submit, () => spares.execute('1+1'));
  report('Submit after a pause, with spare processes in place of forks', spare, spareBare, 'ms');
  await spares.stop();
}

async function memory(): Promise<void> {
  const kernel = await Kernel.start('ipykernel', { ETUDE_IDLE_SECONDS: String(IDLE_SECONDS) });
  const pid = kernel.process.pid!;
  const total = async (): Promise<number> => {
    await sleep(1000);
    return treeMegabytes(pid);
  };
  // The setup cell is an ordinary cell too, and running it shows what it holds by itself.
  const fresh = privateMegabytes(pid);
  await kernel.execute(setupOf(100));
  const setup = privateMegabytes(pid) - fresh;
  const alone = await total();

  const submit = submitter(kernel, 100);
  await inTurns(20, 0, submit);
  const early = (await total()) - alone;
  console.log(`Setup's own memory, with pandas and the 100 MB frame: ${setup.toFixed(1)} MB`);
  report("Memory beyond the kernel's and setup's own", early - setup, 120, 'MB', 1);
  await inTurns(1000, 0, submit);
  report('The same after 1,000 more submits', (await total()) - alone - setup, 120, 'MB', 1);
  await sleep(IDLE_SECONDS * 1000);
  report('Memory beyond the kernel, idle and at work', (await total()) - alone, early, 'MB', 0.3);
  await kernel.stop();
}

export async function run(): Promise<void> {
  await speed();
  await memory();
}
