import { isCodeAnswer, type Answer, type Part, type Piece } from '../draft';
import { addedCell, pointsIn, tagsOf, type SourceCell } from '../source-cells';
import { noteUnused, settingsIn, type Question, type Settings } from './blocks';
import { readCase } from './cases';
import { codeAnswer, givenCell, type Context } from './cells';
import { withoutIgnored } from './markers';
import { allOrNothing, sum, withPoints } from './points';

const CARRIED = ['name', 'points', 'manual', 'all_or_nothing'];
const TEXT_STUB = '_Type your answer here, replacing this text._';

export function readQuestion(question: Question, context: Context): Piece[] {
  const { opener } = question;
  const { report, config } = context;
  const settings = settingsIn(opener.source, opener, report);
  const name = String(settings.name ?? report.refuse(opener, 'this question has no name.'));
  noteUnused(
    Object.keys(settings).filter(key => !CARRIED.includes(key)),
    opener,
    report,
  );

  const parts = partsOf(question, settings, context);
  const { pieces, guides } = readBody(question, Boolean(settings.manual), context);
  const answers = pieces.filter(piece => piece.kind === 'answer');
  const code = answers.filter(isCodeAnswer);
  // The cell that the question's name, points and tests go to.
  const tested = code.findLast(one => one.solution !== undefined) ?? code.at(-1);
  const written = answers.findLast(one => one.cell.type !== 'code');
  const main = parts.length ? tested : (written ?? tested);
  const handPoints = parts.length ? undefined : handPointsOf(settings, opener, context);
  if (parts.length && settings.manual) {
    report.note(opener, `"${name}" is manual but has tests, which now hold all its points.`);
  }
  if (parts.length && !main) {
    report.note(
      opener,
      `"${name}" has no code to write, so its tests count for the exercise that they test.`,
    );
  }
  const guided = written ?? tested;
  for (const guide of guided ? [] : guides) {
    report.note(guide, 'This solution was left out, since its question has no cell for an answer.');
  }

  const named = new Map<Piece, Answer>();
  for (const [at, one] of answers.entries()) {
    const label = context.label(one === main ? name : `${name}-${at + 1}`, one.cell);
    const own = { ...(one === main && { handPoints }), ...(one === guided && { guides }) };
    named.set(one, { ...one, label, ...own });
  }
  const all: Piece[] = pieces.map(piece => named.get(piece) ?? piece);
  if (config.showsPoints)
    showPoints(all, question, handPoints ?? sum(parts.map(one => one.points)));
  if (!parts.length) return all;
  return [...all, { kind: 'test', cell: parts[0].cell!, parts, owner: main && named.get(main) }];
}

function partsOf(
  { opener, members }: Question,
  settings: Settings,
  { config, report }: Context,
): readonly Part[] {
  const counted = settings.all_or_nothing ? String(settings.name) : undefined;
  const cases = members
    .filter(({ block, cell }) => block === 'tests' && cell.source.trim())
    .map(({ cell }) => readCase(cell, config.usesDoctests, counted, report));
  if (!cases.length) return [];
  const parts = withPoints(cases, settings.points, opener, report);
  return counted ? allOrNothing(parts, counted) : parts;
}

function handPointsOf(
  settings: Settings,
  opener: SourceCell,
  { report }: Context,
): number | undefined {
  const points = pointsIn(settings.points, opener, report);
  if (settings.manual && points === undefined) {
    report.note(opener, `The manual question "${settings.name}" names no points, so it has none.`);
  }
  return settings.manual ? (points ?? 0) : points;
}

/** The answers have no labels yet. */
function readBody(
  { opener, members }: Question,
  isManual: boolean,
  context: Context,
): { pieces: Piece[]; guides: SourceCell[] } {
  const pieces: Piece[] = [];
  const guides: SourceCell[] = [];
  const blank = (cell: SourceCell): Answer => ({ kind: 'answer', cell, label: '', guides: [] });
  let solutionAt: number | undefined;
  for (const { block, cell: whole } of members.filter(one => one.block !== 'tests')) {
    const cell = withoutIgnored(whole, context.report);
    if (block === 'solution') solutionAt ??= pieces.length;
    if (!block) pieces.push(givenCell(cell, context, true));
    else if (cell.type === 'raw' || tagsOf(cell).includes('otter_include')) {
      pieces.push({ kind: 'plain', cell });
    } else if (block === 'prompt') pieces.push(blank(cell));
    else if (cell.type === 'code') pieces.push(codeAnswer(cell, '', context));
    else guides.push(cell);
  }
  const hasPrompt = members.some(one => one.block === 'prompt');
  const hasAnswer = pieces.some(piece => piece.kind === 'answer');
  if (isManual && (!hasAnswer || (guides.length && !hasPrompt))) {
    pieces.splice(solutionAt ?? pieces.length, 0, blank(addedCell(opener, 'markdown', TEXT_STUB)));
  }
  return { pieces, guides };
}

function showPoints(pieces: Piece[], { members }: Question, points: number): void {
  const last = members.findLast(({ block, cell }) => !block && cell.type === 'markdown')?.cell;
  const at = pieces.findLastIndex(one => one.kind === 'plain' && one.cell.number === last?.number);
  if (at < 0) return;
  const { cell } = pieces[at];
  pieces[at] = {
    ...pieces[at],
    cell: { ...cell, source: `${cell.source}\n\n_Points:_ ${points}` },
  };
}
