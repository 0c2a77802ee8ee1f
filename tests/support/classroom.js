import { resolve } from 'node:path';

import { Engine } from '../../src/engine';
import { readLesson } from '../../src/lesson';
import { LocalRunners } from '../../src/runners/local';
import { temporaryFolder } from './folders';
import { cell, notebook } from './notebooks';

/** A real engine with real runners, kept warm as in a kernel, for one test file. */
export function classroom(language = 'typescript', { fork, ...engineOptions } = {}) {
  const folder = temporaryFolder();
  const programs = resolve('jupyterlab_etude/js');
  const runners = new LocalRunners({ notebookFolder: folder.path, programs, fork });
  const engine = new Engine({
    runnerFor: runners.runnerFor,
    keepWarmSeconds: 60,
    ...engineOptions,
  });
  afterAll(() => {
    engine.dispose();
    runners.dispose();
  });

  /** The last exercise of these cells, or of `{ setup, solution, check, …, options }`. */
  const exercise = lesson => {
    const { setup = [], options, starter = '', ...support } = lesson;
    const cells = Array.isArray(lesson)
      ? lesson
      : [
          ...[setup].flat().map(code => cell('setup', code)),
          cell('exercise:task', starter, options),
          ...Object.entries(support).flatMap(([tag, code]) =>
            [code].flat().map(one => cell(tag, one)),
          ),
        ];
    return readLesson(notebook(cells, undefined, language), language).exercises.at(-1);
  };
  return {
    engine,
    folder,
    exercise,
    submit: (code, lesson = {}, options) => engine.submit(exercise(lesson), code, options),
    run: (code, lesson = {}, io) => engine.run(exercise(lesson), code, io),
  };
}

/** One line for a table of cases: the status, then the author's or the learner's message. */
export function told({ status, feedback, problem }) {
  return `${status}: ${problem?.message ?? feedback?.message}`;
}

export function shown({ outputs }) {
  return outputs
    .map(one => one.text ?? one.data?.['text/plain'] ?? one.traceback.join('\n'))
    .join('');
}

/** An expectation for `told`: the exact line, or a pattern. */
export function like(expected) {
  return expected instanceof RegExp ? expect.stringMatching(expected) : expected;
}
