export interface Heading {
  readonly level: number;
  /** Plain text. */
  readonly title: string;
  /** The cell holds nothing else. */
  readonly alone: boolean;
}

/** Longer lines are prose, and the patterns below need not search them. */
const LONGEST_LINE = 500;
const FENCE = /^ {0,3}(`{3,}(?!.*`)|~{3,}|\$\$(?!.*\$\$))/;
const HASHES = /^ {0,3}(#{1,6})[ \t]+(\S.*)$/;
const TAG = /^ {0,3}<h([1-6])\b[^>]*>(.*)<\/h\1>/i;
const UNDERLINE = /^ {0,3}(?:(=+)|-+)\s*$/;
const PARAGRAPH = /^ {0,3}(?![-*+>|<]|\d+[.)] )\S/;

/** The first heading of a Markdown text. Jupyter's own parser answers too late to hide a cell. */
export function headingIn(markdown: string): Heading | undefined {
  const lines = markdown.replace(/<!--[^]*?(?:-->|$)/g, '').split(/\r\n?|\n/);
  const found = (level: number, text: string, height: number): Heading => ({
    level,
    title: plainText(text),
    alone: lines.filter(line => line.trim()).length === height,
  });
  let fence: string | undefined;
  for (const [at, line] of lines.entries()) {
    if (fence) {
      if (fence === '$$' ? line.includes(fence) : line.trim().startsWith(fence)) fence = undefined;
      continue;
    }
    if (line.length > LONGEST_LINE) continue;
    fence = FENCE.exec(line)?.[1];
    const [hashes, tag] = [HASHES.exec(line), TAG.exec(line)];
    if (hashes) return found(hashes[1].length, hashes[2].replace(/\s#+\s*$/, ''), 1);
    if (tag) return found(Number(tag[1]), tag[2], 1);
    const underline = !fence && PARAGRAPH.test(line) && UNDERLINE.exec(lines[at + 1] ?? '');
    if (underline) return found(underline[1] ? 1 : 2, line, 2);
  }
  return undefined;
}

function plainText(markdown: string): string {
  const unmarked = (text: string): string =>
    text
      .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
      .replace(/<\/?[a-z][^>]*>/gi, '')
      .replace(/(?<!\w)(\*{1,3}|_{1,3})(\S(?:.*?\S)?)\1(?!\w)/g, '$2');
  // Every other piece is code, which stays as it is.
  return markdown
    .split(/`+/)
    .map((piece, at) => (at % 2 ? piece : unmarked(piece)))
    .join('')
    .trim();
}
