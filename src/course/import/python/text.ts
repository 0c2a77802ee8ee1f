/** Python as text, so that the author's layout, comments and magics stay as they are. */

const STRING_OR_COMMENT =
  /#.*|("""|''')(?:\\[^]|[^\\])*?\1|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/g;
const GOES_ON = /^(\s|$|(else|elif|except|finally)\b)/;

/** Of the same length: comments are blank, and strings are all quotes, line breaks included. */
export function masked(code: string): string {
  return code.replace(STRING_OR_COMMENT, text => (text[0] === '#' ? ' ' : '"').repeat(text.length));
}

/** Lines, where a string that spans several stays in one piece. */
function rowsOf(code: string): { text: string; live: string }[] {
  let at = 0;
  return masked(code)
    .split('\n')
    .map(live => ({ live, text: code.slice(at, (at += live.length + 1) - 1) }));
}

export function isCellMagic(code: string): boolean {
  return code.trimStart().startsWith('%%');
}

/** The top-level statements, each with the comments above it. */
export function statementsOf(code: string): string[] {
  if (isCellMagic(code)) return [code.trim()];
  const statements: string[][] = [];
  let [depth, isOpen] = [0, false];
  let waiting: string[] = [];
  for (const { text, live } of rowsOf(code)) {
    waiting.push(text);
    if (!live.trim()) continue;
    if (!statements.length || !(depth > 0 || isOpen || GOES_ON.test(live))) statements.push([]);
    statements.at(-1)!.push(...waiting);
    waiting = [];
    depth += live.split(/[([{]/).length - live.split(/[)\]}]/).length;
    isOpen = live.endsWith('\\') || (depth <= 0 && /^@/.test(lastOpening(statements.at(-1)!)));
  }
  return statements.map(lines => trimmed(lines.join('\n')));
}

function lastOpening(lines: readonly string[]): string {
  return lines.findLast(line => /^[@\p{L}_]/u.test(line)) ?? '';
}

/** Less the blank lines around it. */
export function trimmed(code: string): string {
  return code.replace(/^([ \t]*\n)+/, '').trimEnd();
}

/** A statement's opening comments, and the rest. */
export function splitComments(statement: string): [string, string] {
  const [comments] = /^([ \t]*(#.*)?\n)*/.exec(statement)!;
  return [comments, statement.slice(comments.length)];
}

/** Code as the body of a `with` statement. Strings keep their content. */
export function withBlock(manager: string, code: string): string {
  const body = isCellMagic(code) ? cellMagicCall(code) : trimmed(code);
  const whole = statementsOf(body).length ? body : `${body}\npass`.trimStart();
  const rows = rowsOf(whole).map(({ text }) => (text.trim() ? `    ${text}` : ''));
  return [`with ${manager}:`, ...rows].join('\n');
}

/** Only a whole cell can start with `%%`. */
function cellMagicCall(code: string): string {
  const [, name, line, body] = /^%%(\S*) *(.*)\n?([^]*)/.exec(code.trim())!;
  return `get_ipython().run_cell_magic(${quoted(name)}, ${quoted(line)}, ${quotedLines(body)})`;
}

export function quoted(text: string): string {
  const literal = JSON.stringify(text);
  const readsBetter = text.includes('"') && !/['\\]/.test(text);
  return readsBetter ? `'${literal.slice(1, -1).replaceAll('\\"', '"')}'` : literal;
}

/** A literal for the text between two line breaks. */
export function quotedLines(text: string): string {
  const quotes = ['"""', "'''"].find(one => !text.includes(one));
  // IPython would take what looks like a prompt off the lines.
  if (!quotes || /^\s*(>>>|In \[)/m.test(text)) return quoted(`\n${text}\n`);
  return `${text.includes('\\') ? 'r' : ''}${quotes}\n${text}\n${quotes}`;
}
