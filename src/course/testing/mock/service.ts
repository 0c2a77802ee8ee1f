/** What `mockExercise` and `mock_exercise` ask of the engine. */
import { statSync } from 'node:fs';
import * as v from 'valibot';

import { Engine, type Result } from '../../../engine';
import { compare, describeFailure, searchedTexts } from '../../../engine/testing/expectation';
import { readLesson, type CellJson, type Exercise } from '../../../lesson';
import { LocalRunners } from '../../../runners/local';
import { readExpectation, readMock, readResult, type Mock } from './arguments';

const REQUEST = v.variant('op', [
  v.object({ op: v.literal('mock'), mock: v.unknown() }),
  v.object({ op: v.literal('texts'), result: v.unknown() }),
  v.object({
    op: v.literal('expect'),
    result: v.unknown(),
    expected: v.record(v.string(), v.unknown()),
  }),
]);
/** A regular expression that the client has tried on the text that `texts` gave it. */
const TRIED = v.object({ shown: v.string(), found: v.boolean() });
const KEEP_WARM_SECONDS = 30;

export class MockService {
  private current?: { folder: string; engine: Engine; runners: LocalRunners };

  /** `programs` is the folder of the bundled Node programs. */
  constructor(private readonly programs: string) {}

  /** Rejects with a TypeError when the test file has passed something wrong. */
  async answer(message: unknown): Promise<unknown> {
    const request = v.parse(REQUEST, message);
    if (request.op === 'mock') return this.submit(readMock(request.mock));
    const result = readResult(request.result);
    if (request.op === 'texts') return searchedTexts(result);
    const entries = Object.entries(request.expected).map(([name, value]) => [
      name,
      v.is(TRIED, value) ? { shown: value.shown, isFoundIn: () => value.found } : value,
    ]);
    const comparison = compare(readExpectation(Object.fromEntries(entries)), result);
    return comparison.holds ? null : describeFailure(comparison);
  }

  dispose(): void {
    this.current?.engine.dispose();
    this.current?.runners.dispose();
    this.current = undefined;
  }

  private submit(mock: Mock): Promise<Result> {
    const { folder } = mock;
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new TypeError(`There is no folder ${folder}.`);
    }
    if (this.current?.folder !== folder) {
      this.dispose();
      const runners = new LocalRunners({ notebookFolder: folder, programs: this.programs });
      const { runnerFor } = runners;
      const engine = new Engine({ runnerFor, keepWarmSeconds: KEEP_WARM_SECONDS });
      this.current = { folder, engine, runners };
    }
    return this.current.engine.submit(exerciseOf(mock), mock.userCode);
  }
}

/** By way of a notebook, so that it means just what those cells would. */
function exerciseOf(mock: Mock): Exercise {
  const cells = (tag: string, sources: string | string[], etude?: object): CellJson[] =>
    [sources]
      .flat()
      .map(source => ({ cell_type: 'code', source, metadata: { tags: [tag], etude } }));
  const notebook = {
    cells: [
      ...cells('setup', mock.setupCode),
      ...cells('exercise:mock', '', mock.options),
      ...cells('solution', mock.solutionCode),
      ...cells('code-check', mock.codeCheck),
      ...cells('error-check', mock.errorCheck),
      ...cells('check', mock.check),
    ],
  };
  const { exercises, problems } = readLesson(notebook, mock.language);
  if (problems.length) throw new TypeError(problems[0].message);
  return exercises[0];
}
