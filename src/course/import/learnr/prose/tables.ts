/** Pandoc's simple, multiline and grid tables, as the pipe tables that Jupyter knows. */

const DASHES = /^ *-+( +-+)+$/;
const BORDER = /^ *-{3,}$/;
const GRID = /^ *\+([-=:]+\+)+$/;
const MAX_LINES = 1000;

export interface Table {
  readonly text: string;
  /** The first line below it. */
  readonly end: number;
}

/** The table that starts on this line, if one does. */
export function tableAt(all: readonly string[], start: number): Table | undefined {
  const lineAt = (at: number): string => all[start + at]?.trimEnd() ?? '';
  const find = (from: number, wanted: (line: string) => boolean): number => {
    for (let at = from; at < MAX_LINES; at++) if (wanted(lineAt(at))) return at;
    return -1;
  };
  const between = (from: number, to: number): string[] => all.slice(start + from, start + to);
  const table = (head: string[], rows: string[][], edges: number[], end: number): Table => ({
    text: pipeTable(head, rows, edges),
    end: start + end,
  });

  if (GRID.test(lineAt(0))) {
    const end = find(0, line => !/^ *[+|]/.test(line));
    if (end < 3) return undefined;
    const edges = [...lineAt(0).matchAll(/\+/g)].map(one => one.index).slice(0, -1);
    const bare = (line: string): string =>
      line.replace(/\|/g, (bar, at) =>
        edges.includes(at) || at === line.trimEnd().length - 1 ? ' ' : bar,
      );
    const rows = groups(between(0, end), line => GRID.test(line.trimEnd())).map(row =>
      row.map(bare),
    );
    const hasHead = between(0, end).some(line => /^ *\+:?=/.test(line));
    return table(hasHead ? rows.shift()! : [], rows, edges, end);
  }

  const isFramed = BORDER.test(lineAt(0));
  const rule = find(isFramed ? 1 : 0, line => !line || DASHES.test(line));
  if (!DASHES.test(lineAt(rule)) || (!isFramed && rule > 1) || !lineAt(rule + 1)) return undefined;
  const edges = [...lineAt(rule).matchAll(/-+/g)].map((one, at) => (at ? one.index : 0));
  const isRule = (line: string): boolean => BORDER.test(line) || DASHES.test(line);
  const isSimple = !isFramed && rule === 1;
  const end = find(rule + 1, line => isRule(line) || (isSimple && !line));
  if (end < 0) return undefined;
  const body = between(rule + 1, end);
  const rows = body.some(line => !line.trim())
    ? groups(body, line => !line.trim())
    : body.map(line => [line]);
  return table(between(isFramed ? 1 : 0, rule), rows, edges, lineAt(end) ? end + 1 : end);
}

function groups(lines: readonly string[], isBreak: (line: string) => boolean): string[][] {
  const found: string[][] = [[]];
  for (const line of lines) {
    if (isBreak(line)) found.push([]);
    else found.at(-1)!.push(line);
  }
  return found.filter(group => group.length);
}

/** A row is its lines, which are cut at `edges`. */
function pipeTable(head: string[], rows: readonly string[][], edges: readonly number[]): string {
  const cellsOf = (row: readonly string[]): string[] =>
    edges.map((edge, at) =>
      row
        .map(line => line.slice(edge, edges[at + 1]).trim())
        .filter(Boolean)
        .join(' ')
        .replace(/\\?\|/g, '\\|'),
    );
  return [cellsOf(head), edges.map(() => '---'), ...rows.map(cellsOf)]
    .map(cells => `| ${cells.join(' | ')} |`)
    .join('\n');
}
