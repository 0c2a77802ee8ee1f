/** A test cell earns its points as a whole, so they go to the last of its checks. */
import type { Part, Test } from './draft';
import type { Report } from './model';
import { usageOf } from './python/names';
import { masked, splitComments, statementsOf, trimmed, withBlock } from './python/text';
import { textOf, type Stretch } from './regions';
import type { SourceCell } from './source-cells';

const AUTOTEST = /^\s*#+\s*(HASHED\s+)?AUTOTEST\b/m;
const NEVER_A_NUMBER = /^("|([\w.]*\.)?(assert\w*|print|display|eq_|ok_)\()|;$/;
const GOES_ON = 'insist(all_passed(1), "The visible part of this test has to pass first.")';
const UNWRITTEN = 'raise NotImplementedError("Write tests in place of the AUTOTEST lines.")';

export function readTest(
  cell: SourceCell,
  stretches: readonly Stretch[],
  points: number,
  report: Report,
): Test {
  const parts = partsOf(stretches, points);
  if (AUTOTEST.test(cell.source)) {
    report.note(
      cell,
      'AUTOTEST lines are not expanded, so this check is broken until you write them out. Or run "nbgrader generate_assignment --source_with_tests" and import the notebook in source_with_tests/.',
    );
    const last = parts.pop()!;
    parts.push({ ...last, check: `${UNWRITTEN}\n\n${last.check}` });
  }
  return { kind: 'test', cell, parts: [{ ...parts[0], cell }, ...parts.slice(1)] };
}

function partsOf(stretches: readonly Stretch[], points: number): Part[] {
  const [whole, visible] = [textOf(stretches), textOf(stretches, () => [])];
  const part = (code: string, hidden: boolean, worth: number): Part => ({
    code,
    hidden,
    points: worth,
    shared: statementsOf(code),
    check: asCheck(code, worth),
  });
  if (stretches.length === 1) return [part(whole, false, points)];
  const [all, seen] = [statementsOf(whole), statementsOf(visible)];
  if (seen.every(one => /^"+$/.test(masked(one).trim()))) return [part(whole, true, points)];

  const first = part(visible, false, 0);
  // Where it can, the hidden check goes on from the visible one, so that nothing runs twice.
  if (all.length > seen.length && seen.every((one, at) => one === all[at])) {
    const rest = part(all.slice(seen.length).join('\n'), true, points);
    return [first, { ...rest, check: `${GOES_ON}\n${rest.check}` }];
  }
  return [first, { ...part(whole, true, points), shared: all.filter(one => !seen.includes(one)) }];
}

function asCheck(code: string, points: number): string {
  const last = statementsOf(code).at(-1) ?? '';
  const expression = splitComments(last)[1];
  const mayBeNumber = usageOf(last).isExpression && !NEVER_A_NUMBER.test(masked(expression).trim());
  if (!points || !mayBeNumber) return withBlock('test_cell()', code);
  // A comment further down may hold the same text, but not the same code.
  const end = masked(code).trimEnd().length;
  const at = code.lastIndexOf(expression, end - masked(expression).trimEnd().length);
  const scoring = `${code.slice(0, at)}_points = ${trimmed(code.slice(at))}`;
  return `${withBlock('test_cell()', scoring)}\ngraded(score=partial_credit(_points, out_of=${points}))`;
}
