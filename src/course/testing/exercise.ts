/** The tests of one exercise: its solutions, its starter and its tests cells. */
import type { Engine, Result } from '../../engine';
import { traitsOf } from '../../engine/languages';
import { describeResult } from '../../engine/testing/expectation';
import type { TestCase } from '../../engine/testing/report';
import { FailedAssertion, runTestsCell, type Engines } from '../../engine/testing/tests-cell';
import type { CellPlace, Exercise, Snippet } from '../../lesson';
import type { Findings } from './cases';
import { revealed } from './model-chain';

const ALL_CHECKS = { hiddenChecks: true };

export async function testExercise(
  engines: Engines,
  exercise: Exercise,
  findings: Findings,
): Promise<void> {
  const { judge } = engines;
  const open = revealed(exercise);
  // This also ends the processes that the judge kept for the exercise before.
  judge.prepare(open);
  /** Returns false when setup is broken, which every further case would only say again. */
  const record = (
    kind: TestCase['kind'],
    cell: CellPlace,
    expected: string,
    result: Result,
    holds: boolean,
  ): boolean => {
    const { problem, stage } = result;
    const got = describeResult(result);
    findings.add({ kind, cell, expected, got, problem, holds: holds && !problem });
    return !(problem && stage === 'setup');
  };

  // A starter may be judged before setup has run, so only a solution shows that setup works.
  if (!open.solutions.length && open.chain.length) {
    const result = await judge.run(open, '');
    if (!record('setup', open, 'setup to run without an error', result, true)) return;
  }
  for (const solution of open.solutions) {
    const result = await judge.submit(open, solution.code, ALL_CHECKS);
    const { status, score, maxScore } = result;
    if (!record('solution', solution, 'correct', result, status === 'correct')) return;
    if (status === 'correct' && score! < maxScore) {
      findings.warn(solution, `This solution earns only ${score} of ${maxScore} points.`);
    }
  }
  if (open.submittable) {
    const result = await judge.submit(open, open.starter, ALL_CHECKS);
    if (!record('starter', open, 'not correct', result, result.status !== 'correct')) return;
    if (result.status === 'incorrect') await adviseOnStarter(judge, open, result, findings);
  }
  for (const cell of exercise.tests) await testSamples(engines, exercise, cell, findings);
}

async function adviseOnStarter(
  judge: Engine,
  exercise: Exercise,
  { score, maxScore }: Result,
  findings: Findings,
): Promise<void> {
  const { checks, starter } = exercise;
  const mayLookRight = checks.some(one => one.hidden) && checks.some(one => !one.hidden);
  if (mayLookRight && (await judge.submit(exercise, starter)).status === 'correct') {
    findings.warn(
      exercise,
      'The starter code passes every visible check, so a learner is told that it is correct.',
    );
  } else if (score) {
    findings.warn(exercise, `The starter code already earns ${score} of ${maxScore} points.`);
  }
}

async function testSamples(
  engines: Engines,
  exercise: Exercise,
  cell: Snippet,
  findings: Findings,
): Promise<void> {
  const { samples, fault } = await runTestsCell(engines, exercise, cell);
  for (const { result, ...sample } of samples) {
    findings.add({ ...sample, kind: 'sample', cell, problem: result.problem });
  }
  if (fault) {
    const problem = fault instanceof FailedAssertion ? undefined : { ...fault.place };
    const expected = 'the cell to run to its end';
    findings.add({ kind: 'tests', cell, holds: false, expected, got: fault.message, problem });
  } else if (!samples.length) noExpectation(exercise, cell, findings);
}

export function noExpectation({ language }: Exercise, cell: CellPlace, findings: Findings): void {
  const expected = `a call of ${traitsOf(language)!.spell('expectFeedback')}`;
  findings.add({ kind: 'tests', cell, holds: false, expected, got: 'none' });
}
