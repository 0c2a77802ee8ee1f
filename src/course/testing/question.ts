/** The test of a question that comes from code. One in Markdown is read in full by the lint. */
import { drawQuestions, type Engine } from '../../engine';
import { LessonFault } from '../../engine/faults';
import type { Lesson, QuestionCell } from '../../lesson';
import type { Findings } from './cases';
import { revealed, withModelChain } from './model-chain';

const SEEDS = [1, 2, 3, 4, 5];

export async function testQuestion(
  engine: Engine,
  cell: QuestionCell,
  lesson: Lesson,
  findings: Findings,
): Promise<void> {
  if (!cell.program || cell.problems.length) return;
  const model = { ...cell, program: revealed(withModelChain(cell.program, lesson)) };
  const draft = { kind: 'question', cell, expected: 'a question under every seed' } as const;
  for (const seed of SEEDS) {
    try {
      await drawQuestions(engine, model, seed);
    } catch (error) {
      const got = `a problem under the seed ${seed}: ${(error as Error).message}`;
      const problem = error instanceof LessonFault ? { ...error.place } : {};
      return findings.add({ ...draft, holds: false, got, problem });
    }
  }
  findings.add({ ...draft, holds: true, got: `a question under each of ${SEEDS.length} seeds` });
}
