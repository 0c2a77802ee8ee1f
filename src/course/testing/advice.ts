/** What keeps an exercise from being tested in full. */
import type { Exercise } from '../../lesson';
import type { Findings } from './cases';

export function advise(exercise: Exercise, findings: Findings): void {
  const { label, written, submittable, solutions, checks, tests, chain } = exercise;
  if (written) {
    for (const cell of [...checks, ...tests]) {
      findings.warn(cell, `This cell never runs, because "${label}" is marked by hand.`);
    }
    return;
  }
  if (submittable && !solutions.length) {
    findings.warn(
      exercise,
      `The exercise "${label}" has checks, but no solution to try them on. Add a cell tagged "solution".`,
    );
  }
  for (const link of chain) {
    if (link.origin !== 'answer' || link.model || link.optional) continue;
    findings.warn(
      exercise,
      `The exercise "${label}" builds on the answer to "${link.label}", which has no solution, so its starter code stood in.`,
    );
  }
}
