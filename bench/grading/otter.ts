import { mkdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

import { SETUP, TASKS } from './assignment';
import { dealt, execute, notebookOf, write, type Contender } from './contender';

export function otter(bin: string): Contender {
  const program = join(bin, 'otter');
  return async (folder, students) => {
    TASKS.forEach(({ checks }, at) => {
      const cases = checks.map((check, hidden) => ({ code: `>>> ${check}`, hidden, points: 1 }));
      const test = { name: `q${at}`, suites: [{ type: 'doctest', cases }] };
      const python = JSON.stringify(test).replace(/"hidden":(\d)/g, '"hidden":bool($1)');
      write(join(folder, `tests/q${at}.py`), `OK_FORMAT = True\ntest = ${python}\n`);
    });
    await execute(program, ['generate'], folder);
    for (const { name, answers } of students) {
      const cells = [SETUP, ...answers].map(source => [source] as const);
      write(join(folder, 'submitted', `${name}.ipynb`), notebookOf(cells));
      mkdirSync(join(folder, 'out', name), { recursive: true });
    }

    const marksOf = (name: string): number[] => {
      const results = readFileSync(join(folder, 'out', name, 'results.json'), 'utf8');
      const tests: { name: string; score: number }[] = JSON.parse(results).tests;
      return TASKS.map((_, at) => tests.find(test => test.name === `q${at}`)!.score);
    };
    return {
      grade: () =>
        Promise.all(
          dealt(students, availableParallelism()).map(async share => {
            for (const { name } of share) {
              const args = ['-a', 'autograder.zip', '-o', `out/${name}`, `submitted/${name}.ipynb`];
              await execute(program, ['run', ...args], folder);
            }
          }),
        ),
      marks: async () => Object.fromEntries(students.map(({ name }) => [name, marksOf(name)])),
    };
  };
}
