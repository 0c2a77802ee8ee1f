import ts from 'typescript';

/** What is put before the literal. The semicolon keeps it from calling the line above. */
const OPENING = ';(';

export interface Bracketed {
  readonly text: string;
  /** The offset in the cell of an offset in `text`. */
  toSource(offset: number): number;
}

/** Brackets a closing `{ a: 1 }`, which the language would read as a block. */
export function bracketLastObject(source: string): Bracketed {
  const file = parse(source);
  const block = file.statements.findLast(isWritten);
  if (block && ts.isBlock(block)) {
    const [start, end] = [block.getStart(file), block.end];
    const literal = `${OPENING}${source.slice(start, end)})`;
    if (isObjectLiteral(literal)) {
      return {
        text: source.slice(0, start) + literal + source.slice(end),
        toSource: offset => {
          if (offset >= start + literal.length) return offset - literal.length + (end - start);
          return offset <= start ? offset : Math.max(start, offset - OPENING.length);
        },
      };
    }
  }
  return { text: source, toSource: offset => offset };
}

export function isWritten(statement: ts.Statement): boolean {
  return !ts.isEmptyStatement(statement);
}

function parse(source: string): ts.SourceFile {
  return ts.createSourceFile('cell.ts', source, ts.ScriptTarget.Latest);
}

function isObjectLiteral(text: string): boolean {
  const [statement, ...others] = parse(text).statements.filter(isWritten);
  if (others.length || !ts.isExpressionStatement(statement)) return false;
  if (!ts.isParenthesizedExpression(statement.expression)) return false;
  const literal = statement.expression.expression;
  if (!ts.isObjectLiteralExpression(literal)) return false;
  // The parser takes `{ x = 1 }` and `{ f() }` for objects, and leaves them to the checker.
  const isStatement = (member: ts.ObjectLiteralElementLike): boolean =>
    (ts.isShorthandPropertyAssignment(member) && !!member.objectAssignmentInitializer) ||
    (ts.isMethodDeclaration(member) && !member.body);
  if (literal.properties.some(isStatement)) return false;
  return !ts.transpileModule(text, { reportDiagnostics: true }).diagnostics?.length;
}
