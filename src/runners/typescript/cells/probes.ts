import ts from 'typescript';
import type { Probe } from '../../../graders';
import { KEEP } from './types';

/**
 * Passes each probed value through `KEEP[n]`, which notes its last argument and returns its first.
 * `toSource` gives the offset in the cell of an offset in the parsed file.
 */
export function probing(
  probes: readonly Probe[],
  toSource: (offset: number) => number,
): ts.TransformerFactory<ts.SourceFile> {
  const { factory } = ts;
  const keep = (at: number, ...values: ts.Expression[]): ts.Expression =>
    factory.createCallExpression(
      factory.createElementAccessExpression(factory.createIdentifier(KEEP), at),
      undefined,
      values,
    );
  const bySpan = new Map(
    probes.flatMap(({ from, to, variable }, at) => (variable ? [] : [[`${from} ${to}`, at]])),
  );

  return context => file => {
    const wrap = (node: ts.Node): ts.Node => {
      const visited = ts.visitEachChild(node, wrap, context);
      if (!ts.isExpression(node)) return visited;
      const at = bySpan.get(`${toSource(node.getStart(file))} ${toSource(node.end)}`);
      return at === undefined ? visited : ts.setTextRange(keep(at, visited as ts.Expression), node);
    };
    const statements = file.statements.flatMap(original => {
      const [start, end] = [toSource(original.getStart(file)), toSource(original.end)];
      const after = probes.flatMap(({ variable, to }, at) =>
        variable && start < to && to <= end ? { at, name: factory.createIdentifier(variable) } : [],
      );
      const statement = wrap(original) as ts.Statement;
      if (!after.length || !ts.isExpressionStatement(statement)) {
        const notes = after.map(({ at, name }) =>
          factory.createExpressionStatement(keep(at, name)),
        );
        return [statement, ...notes];
      }
      // It may be the cell's last value, so nothing can come after it.
      const [{ at, name }] = after;
      return factory.updateExpressionStatement(statement, keep(at, statement.expression, name));
    });
    return factory.updateSourceFile(file, statements);
  };
}
