/**
 * Whole runs of `etude grade`, sandbox on, beside nbgrader and Otter.
 *
 * BENCH_CLASS (100) and BENCH_LARGE_CLASS (1000; 0 for none) are numbers of hand-ins.
 * BENCH_RIVALS ("nbgrader,otter") may be empty. They are installed into a throwaway virtual
 * environment, unless BENCH_RIVALS_ENV names one that has them.
 */
import { deepStrictEqual } from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { classOf, type Student } from './grading/assignment';
import { execute, type Contender, type Marks } from './grading/contender';
import { etude } from './grading/etude';
import { nbgrader } from './grading/nbgrader';
import { otter } from './grading/otter';
import { report, timed, treeMegabytes } from './support/measure';

const RIVALS: Record<string, { package: string; contender: (bin: string) => Contender }> = {
  nbgrader: { package: 'nbgrader', contender: nbgrader },
  otter: { package: 'otter-grader', contender: otter },
};
const PINS = `from importlib.metadata import distributions
for one in distributions():
    if one.name in ("numpy", "pandas", "pyarrow"):
        print(f"{one.name}=={one.version}")`;
/** Reading every process's memory takes time from the run. */
const SAMPLE_MILLISECONDS = 500;

interface Measured {
  /** For each hand-in. */
  readonly milliseconds: number;
  readonly megabytes: number;
  readonly marks: Marks;
}

async function measure(
  name: string,
  contender: Contender,
  root: string,
  students: readonly Student[],
): Promise<Measured> {
  const prepared = await contender(mkdtempSync(join(root, 'run-')), students);
  const own = treeMegabytes(process.pid);
  let megabytes = 0;
  const sampler = setInterval(() => {
    megabytes = Math.max(megabytes, treeMegabytes(process.pid) - own);
  }, SAMPLE_MILLISECONDS);
  const total = await timed(prepared.grade).finally(() => clearInterval(sampler));
  const milliseconds = total / students.length;
  console.log(
    `${name}, ${students.length} hand-ins: ${(total / 1000).toFixed(1)} s, ` +
      `${milliseconds.toFixed(0)} ms each, at most ${megabytes.toFixed(0)} MB`,
  );
  return { milliseconds, megabytes, marks: await prepared.marks() };
}

/** With the same libraries as Etude's, so that all do the same work. */
async function install(root: string, packages: readonly string[]): Promise<string> {
  if (process.env.BENCH_RIVALS_ENV) return join(process.env.BENCH_RIVALS_ENV, 'bin');
  const pins = (await execute('python', ['-c', PINS], root)).trim().split('\n');
  await execute('python', ['-m', 'venv', 'rivals'], root);
  const bin = join(root, 'rivals', 'bin');
  const wanted = [...packages, 'ipykernel', ...pins];
  await execute(join(bin, 'pip'), ['install', '--quiet', ...wanted], root);
  return bin;
}

async function compare(root: string): Promise<void> {
  const { BENCH_CLASS = 100, BENCH_LARGE_CLASS = 1000, BENCH_RIVALS } = process.env;
  const names = BENCH_RIVALS?.split(',').filter(Boolean) ?? Object.keys(RIVALS);
  const unknown = names.find(name => !(name in RIVALS));
  if (unknown) throw new Error(`No rival "${unknown}". There are: ${Object.keys(RIVALS)}.`);
  const bin = names.length
    ? await install(
        root,
        names.map(name => RIVALS[name].package),
      )
    : '';

  const students = classOf(Number(BENCH_CLASS), true);
  const ours = await measure('Etude, every answer different', etude, root, students);
  const alike = classOf(students.length, false);
  const reusing = await measure('Etude, three answers to each exercise', etude, root, alike);
  deepStrictEqual(reusing.marks, ours.marks);

  const times: number[] = [];
  for (const name of names) {
    const theirs = await measure(name, RIVALS[name].contender(bin), root, students);
    deepStrictEqual(ours.marks, theirs.marks);
    console.log(`The marks equal those of ${name}, for every student and exercise.`);
    times.push(theirs.milliseconds);
  }
  if (times.length) {
    const fastest = Math.min(...times);
    report('A hand-in beside the faster rival', ours.milliseconds, fastest, 'ms', 0.1);
    report('The same with three answers to each exercise', reusing.milliseconds, fastest, 'ms');
  }

  if (!Number(BENCH_LARGE_CLASS)) return;
  const many = classOf(Number(BENCH_LARGE_CLASS), true);
  const large = await measure('Etude, every answer different', etude, root, many);
  report('A hand-in in the large class', large.milliseconds, ours.milliseconds, 'ms', 1);
  // The peak is sampled, and moves by a few percent between equal runs.
  report('Peak memory in the large class', large.megabytes, ours.megabytes, 'MB', 1.05);
}

export async function run(): Promise<void> {
  const root = mkdtempSync(join(tmpdir(), 'bench-'));
  await compare(root).finally(() => rmSync(root, { recursive: true, force: true }));
}
