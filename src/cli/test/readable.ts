/** A report as text for a terminal. */
import type { LessonReport, Remark, TestCase, Totals } from '../../course/testing';
import { totalsOf } from '../../engine/testing/report';
import { placeIn } from '../terminal';

const MAX_LINES = 30;

export function lessonText(lesson: LessonReport): string {
  const { path, status, cases, remarks } = lesson;
  const entries = [
    ...remarks.map(remark => ({ cell: remark.cell, text: remarkText(path, remark) })),
    ...cases
      .filter(one => one.status !== 'passed')
      .map(one => ({ cell: one.cell, text: caseText(path, one) })),
  ].sort((one, other) => (one.cell?.cellNumber ?? 0) - (other.cell?.cellNumber ?? 0));
  const heading = `${status === 'passed' ? '✓' : '✗'} ${path}: ${totalsText(totalsOf(lesson))}`;
  const blocks = entries.map(({ text }) => `\n${text.replace(/^(?=.)/gm, '  ')}\n`);
  return heading + (blocks.length ? '\n' : '') + blocks.join('');
}

export function totalsText({ passed, failed, broken, warnings }: Totals): string {
  return [
    `${passed} passed`,
    failed && `${failed} failed`,
    broken && `${broken} broken`,
    warnings && `${warnings} ${warnings === 1 ? 'warning' : 'warnings'}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function nameOf({ kind, label, number }: TestCase): string {
  const isNumbered = kind === 'sample' || number > 1;
  return `${label}: ${kind === 'tests' ? 'tests cell' : kind}${isNumbered ? ` ${number}` : ''}`;
}

export function caseText(path: string, one: TestCase): string {
  const fields = {
    Code: one.code,
    Expected: one.expected,
    Got: one.got,
    Cause: one.cause && placeIn(path, one.cause),
  };
  const lines = Object.entries(fields).flatMap(([name, text]) =>
    text === undefined ? [] : `  ${`${name}:`.padEnd(10)}${hanging(text)}`,
  );
  return [`${placeIn(path, one.cell)}: ${one.status}: ${nameOf(one)}`, ...lines].join('\n');
}

export function remarkText(path: string, { cell, severity, message }: Remark): string {
  return `${placeIn(path, cell)}: ${severity}: ${message}`;
}

function hanging(text: string): string {
  const lines = text.split('\n');
  const kept = lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), '…'] : lines;
  return kept.join('\n').replace(/\n(?=.)/g, `\n${' '.repeat(12)}`);
}
