import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';

import { SETUP, TASKS } from './assignment';
import { execute, notebookOf, write, type Contender } from './contender';

const tagged = (tag: string, source: string) => [source, { tags: [tag] }] as const;

/** pip compiles the rivals' packages as it installs them. Other installers wait for a first use. */
const COMPILE = `import sys
sys.dont_write_bytecode = False
import IPython, pandas, pandas.io.formats.html, pandas.io.formats.string
import jupyterlab_etude.runner.start, jupyterlab_etude.runner.sandbox.forker`;

export const etude: Contender = async (folder, students) => {
  await execute('python', ['-c', COMPILE], folder);
  const lesson = TASKS.flatMap(({ answers, checks }, at) => [
    tagged(`exercise:q${at}`, '# Your answer'),
    tagged('solution', answers[0]),
    tagged('check', checks[0]),
    tagged('hidden-check', checks[1]),
  ]);
  write(join(folder, 'sales.ipynb'), notebookOf([tagged('setup', SETUP), ...lesson]));
  await execute('etude', ['release', 'sales.ipynb', '--out', 'release'], folder);
  const released = JSON.parse(readFileSync(join(folder, 'release/sales.ipynb'), 'utf8'));
  const cells: { source: string; metadata: { tags?: string[] } }[] = released.cells;
  for (const { name, answers } of students) {
    answers.forEach((answer, at) => {
      cells.find(cell => cell.metadata.tags?.includes(`exercise:q${at}`))!.source = answer;
    });
    write(join(folder, 'submitted', `${name}.ipynb`), JSON.stringify(released));
  }
  return {
    grade: () => execute('etude', ['grade', 'sales.ipynb', 'submitted', '--out', 'out'], folder),
    async marks() {
      const csv = readFileSync(join(folder, 'out/grades.csv'));
      const rows = parse<Record<string, string>>(csv, { columns: true, bom: true });
      return Object.fromEntries(
        rows.map(row => [row.student, TASKS.map((_, at) => parseFloat(row[`q:q${at}`]))]),
      );
    },
  };
};
