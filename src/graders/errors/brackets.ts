import type { Slip } from './slip';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** A stray quote or a regular expression, either of which may hold brackets that are only text. */
const DOUBTFUL = /['"`]|(^|[(=,:!&|?]|\breturn)\s*\/[^/]/m;

/** The first bracket that lacks its partner, in code whose comments and strings are masked. */
export function unbalancedBracket(masked: string): Slip | undefined {
  if (DOUBTFUL.test(masked)) return undefined;
  const place = (from: number): { line: number; at: Slip['at'] } => ({
    line: masked.slice(0, from).split('\n').length,
    at: { from, to: from + 1 },
  });
  const open: number[] = [];
  for (const { 0: bracket, index } of masked.matchAll(/[()[\]{}]/g)) {
    if (bracket in CLOSERS) {
      open.push(index);
      continue;
    }
    const last = open.pop();
    if (last !== undefined && CLOSERS[masked[last]] === bracket) continue;
    const isSurplus = count(masked, bracket) > count(masked, openerOf(bracket));
    const isOwed =
      last !== undefined && count(masked, masked[last]) > count(masked, CLOSERS[masked[last]]);
    return last === undefined || (isSurplus && !isOwed)
      ? { kind: 'unopenedBracket', bracket, ...place(index) }
      : { kind: 'wrongBracket', open: masked[last], close: bracket, ...place(last) };
  }
  const last = open.at(-1);
  return last === undefined
    ? undefined
    : { kind: 'unclosedBracket', bracket: masked[last], ...place(last) };
}

function openerOf(closer: string): string {
  return Object.keys(CLOSERS).find(opener => CLOSERS[opener] === closer)!;
}

function count(text: string, character: string): number {
  return text.split(character).length - 1;
}
