import { compileCell } from '../../runners/typescript/cells/compile';

const INDENT = '  ';

/** Whether a console should run this code on Enter, or wait for another line. */
export function completenessOf(code: string): { status: string; indent?: string } {
  const compiled = compileCell(code, { filename: 'input', language: 'typescript' });
  if ('cell' in compiled) return { status: 'complete' };
  const { message, from } = compiled.problem;
  const isAtEnd = /^(\s|\/\/.*|\/\*[^]*?\*\/)*$/.test(code.slice(from));
  // A quoted string cannot go on in the next line.
  if (!isAtEnd || message.startsWith('Unterminated string')) return { status: 'invalid' };
  const line = code.slice(code.lastIndexOf('\n') + 1);
  const [indent] = /^\s*/.exec(line)!;
  return { status: 'incomplete', indent: /[{[(]\s*$/.test(line) ? indent + INDENT : indent };
}
