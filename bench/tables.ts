/** A whole Submit of a long table with one wrong value near its end, and of values without an end. */
import type { Exercise } from '../src/lesson';
import { Kernel } from './support/kernel';
import { lastExercise } from './support/lessons';
import { inTurns, report } from './support/measure';

type Language = 'typescript' | 'python';
type Task = () => Promise<unknown>;

const MILLION = 1_000_000;

function frames(rows: number): string {
  return `import numpy as np, pandas as pd
right = pd.DataFrame({"id": np.arange(${rows}), "size": np.arange(${rows}) / 4})
wrong = right.copy()
wrong.loc[${rows - 5}, "size"] = -1.0`;
}

function records(rows: number): string {
  return `const right = Array.from({ length: ${rows} }, (_, id) => ({ id, size: id / 4 }));
const wrong = right.with(${rows - 5}, { id: ${rows - 5}, size: -1 });`;
}

function lesson(language: Language, setup: string, solution: string, check: string): Exercise {
  return lastExercise(language, [
    ['setup', setup],
    ['exercise:table', ''],
    ['solution', solution],
    ['check', check],
  ]);
}

function submitter(kernel: Kernel, exercise: Exercise, code: string, wanted: string): Task {
  return async () => {
    const message = await kernel.submit(exercise, code, 'incorrect');
    if (!message.includes(wanted)) throw new Error(message);
  };
}

async function python(kernel: Kernel): Promise<void> {
  const judge = (rows: number, code: string, wanted: string, check = 'grade_table()'): Task =>
    submitter(kernel, lesson('python', frames(rows), 'right', check), code, wanted);
  const oneWrong = (rows: number): Task => judge(rows, 'wrong', `at row \`${rows - 5}\``);
  await kernel.execute(frames(MILLION));
  const pandas: Task = () =>
    kernel.execute(`try: pd.testing.assert_frame_equal(wrong, right)
except AssertionError as error: told = str(error)
else: raise RuntimeError("The frames are equal.")`);

  const [ours, theirs] = await inTurns(11, 300, oneWrong(MILLION), pandas);
  report('python: Submit of a million rows, against assert_frame_equal', ours, theirs, 'ms', 0.2);
  // Taking turns with another exercise, each Submit has to run and read its solution anew.
  const [first, tenth] = await inTurns(7, 300, oneWrong(MILLION), oneWrong(MILLION / 10));
  report("python: the same as an exercise's first Submit", first, theirs, 'ms');
  report('python: 1,000,000 rows against 100,000', first, tenth, 'ms', 12);

  const shuffled = (rows: number): Task =>
    judge(
      rows,
      'wrong.sample(frac=1, random_state=1)',
      `at row \`${rows - 5}\``,
      'grade_table(check_row_order=False)',
    );
  const [long, short] = await inTurns(5, 300, shuffled(MILLION), shuffled(MILLION / 10));
  report('python: the same in any order', long, short, 'ms', 15);
}

async function typescript(kernel: Kernel): Promise<void> {
  const oneWrong = (rows: number): Task => {
    const exercise = lesson('typescript', records(rows), 'right', 'gradeTable();');
    return submitter(kernel, exercise, 'wrong', `at row \`${rows - 5}\``);
  };
  const [long, short] = await inTurns(5, 600, oneWrong(100_000), oneWrong(10_000));
  report('typescript: 100,000 records against 10,000', long, short, 'ms', 12);
}

/** Each answer beside an ordinary wrong one. */
const BOUNDLESS: Record<Language, Record<string, string>> = {
  python: {
    cyclic: 'x = [1]\nx.append(x)\nx',
    '50,000 deep': 'x = 1\nfor _ in range(50_000): x = [x]\n[1, x]',
    endless: 'import itertools\nitertools.count()',
  },
  typescript: {
    cyclic: 'const x = [1]; x.push(x); x',
    '50,000 deep': 'let x = 1;\nfor (let n = 0; n < 50_000; n++) x = [x];\n[1, x]',
    endless: 'function* ones() { for (;;) yield 1; }\nones()',
  },
};

async function boundless(language: Language, kernel: Kernel): Promise<void> {
  const check = language === 'python' ? 'grade_vector()' : 'gradeVector();';
  const exercise = lesson(language, '', '[1, 2]', check);
  const answers = ['[1, 3]', ...Object.values(BOUNDLESS[language])];
  const tasks = answers.map(code => submitter(kernel, exercise, code, 'but it should'));
  const [plain, ...times] = await inTurns(5, 400, ...tasks);
  for (const [at, name] of Object.keys(BOUNDLESS[language]).entries()) {
    report(`${language}: a value that is ${name}, against a short list`, times[at], plain, 'ms');
  }
}

export async function run(): Promise<void> {
  for (const language of ['python', 'typescript'] as const) {
    const kernel = await Kernel.start(language === 'python' ? 'ipykernel' : 'tslang');
    try {
      await (language === 'python' ? python(kernel) : typescript(kernel));
      await boundless(language, kernel);
    } finally {
      await kernel.stop();
    }
  }
}
