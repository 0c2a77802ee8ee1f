import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

import { SETUP, TASKS, type Student } from './assignment';
import { dealt, execute, notebookOf, write, type Contender } from './contender';

const READ_MARKS = `import json
from nbgrader.api import Gradebook
with Gradebook("sqlite:///gradebook.db") as book:
    print(json.dumps({
        one.student.id: [
            sum(g.score for g in one.notebooks[0].grades if g.name.startswith(f"test{at}_"))
            for at in range(${TASKS.length})
        ]
        for one in book.assignment_submissions("sales")
    }))`;

function graded(id: string, source: string, points?: number): [string, object] {
  const isTest = points !== undefined;
  const role = { grade: isTest, solution: !isTest, locked: isTest, task: false };
  return [source, { nbgrader: { ...role, grade_id: id, points, schema_version: 3 } }];
}

/** It uses one core, so each core gets a course of its own with a share of the class. */
export function nbgrader(bin: string): Contender {
  const prepare = async (course: string, students: readonly Student[]): Promise<string> => {
    const cells = TASKS.flatMap(({ answers, checks }, at) => [
      graded(`q${at}`, `### BEGIN SOLUTION\n${answers[0]}\n### END SOLUTION`),
      graded(`test${at}_visible`, checks[0], 1),
      graded(`test${at}_hidden`, `### BEGIN HIDDEN TESTS\n${checks[1]}\n### END HIDDEN TESTS`, 1),
    ]);
    write(join(course, 'source/sales/sales.ipynb'), notebookOf([[SETUP], ...cells]));
    await execute(join(bin, 'nbgrader'), ['generate_assignment', 'sales'], course);
    const released = JSON.parse(readFileSync(join(course, 'release/sales/sales.ipynb'), 'utf8'));
    for (const { name, answers } of students) {
      answers.forEach((answer, at) => (released.cells[1 + 3 * at].source = answer));
      write(join(course, 'submitted', name, 'sales/sales.ipynb'), JSON.stringify(released));
    }
    return course;
  };

  return async (folder, students) => {
    const shares = dealt(students, availableParallelism());
    const courses = await Promise.all(shares.map((one, at) => prepare(join(folder, `${at}`), one)));
    const inEach = (program: string, args: string[]): Promise<string[]> =>
      Promise.all(courses.map(course => execute(join(bin, program), args, course)));
    return {
      grade: () => inEach('nbgrader', ['autograde', 'sales']),
      marks: async () =>
        Object.assign(
          {},
          ...(await inEach('python', ['-c', READ_MARKS])).map(one => JSON.parse(one)),
        ),
    };
  };
}
