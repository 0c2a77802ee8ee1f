import type * as js from 'acorn';
import { ancestor, simple } from 'acorn-walk';
import MagicString from 'magic-string';
import { Declarations, isTopLevel } from './declarations';
import type { Stripped } from './strip-types';
import { RUNTIME, type CompileOptions, type ImportBinding } from './types';

export interface Parsed extends Stripped {
  readonly source: string;
  readonly program: js.Program;
  readonly identifiers: readonly { readonly name: string; readonly start: number }[];
}

/** Rewrites a module as the body of an async function. */
export function rewrite(
  parsed: Parsed,
  options: CompileOptions,
): { code: MagicString; declares: string[] } {
  const { program, source, identifiers, containers } = parsed;
  const code = new MagicString(parsed.code);
  const countOf = (name: string, { start, end }: js.Node): number =>
    identifiers.filter(id => id.name === name && id.start >= start && id.start < end).length;
  const words = new Set(source.match(/[\p{ID_Continue}$]+/gu));
  const isUsers = (name: string): boolean => words.has(name);
  const declarations = new Declarations({ code, containers, countOf, isUsers });
  const isShared = !options.locals;

  if (options.interruptible) guardAwaits(program, code);
  if (parsed.code.includes('import.meta')) replaceImportMeta(program, code);

  let top = 0;
  const hoist = ({ start, end }: js.Node): void => {
    if (start === top) top = end;
    else code.move(start, end, top);
  };
  const statements = program.body.flatMap(statement => withoutExport(statement, code));
  for (const statement of statements) {
    if (statement.type === 'ImportDeclaration') {
      const mayBeType = (name: string): boolean =>
        options.language === 'typescript' && countOf(name, program) === countOf(name, statement);
      const locals = statement.specifiers.map(({ local }) => local.name);
      const linked = linkImport(statement, mayBeType);
      const text = isShared ? `${RUNTIME}.adopt(${linked});` : `const {${locals}} = ${linked};`;
      code.update(statement.start, statement.end, text);
      if (isShared) locals.forEach(name => declarations.names.add(name));
      hoist(statement);
    } else if (isShared) {
      declarations.share(statement);
      if (statement.type === 'FunctionDeclaration') hoist(statement);
    }
  }

  const last = statements.findLast(({ type }) => type !== 'EmptyStatement');
  if (parsed.endsInExpression && last?.type === 'ExpressionStatement') {
    // Awaiting here, and not in the realm, keeps this line in the traceback of a rejection.
    code.prependRight(last.start, 'return [await (').appendLeft(last.end - 1, ')]');
  }
  if (declarations.hoisted.size) {
    code.prepend(`${RUNTIME}.hoist(${JSON.stringify([...declarations.hoisted])});`);
  }
  return { code, declares: [...declarations.names] };
}

function withoutExport(statement: js.AnyNode, code: MagicString): js.AnyNode[] {
  if (!statement.type.startsWith('Export')) return [statement];
  const declaration = 'declaration' in statement ? statement.declaration : undefined;
  if (!declaration) {
    code.remove(statement.start, statement.end);
    return [];
  }
  code.remove(statement.start, declaration.start);
  const isNamed = 'declarations' in declaration || ('id' in declaration && declaration.id);
  if (isNamed && declaration.type.endsWith('Declaration')) return [declaration];
  code.prependRight(declaration.start, '(').appendLeft(declaration.end, ');');
  return [];
}

function linkImport(node: js.ImportDeclaration, mayBeType: (name: string) => boolean): string {
  const nameOf = (key: js.Identifier | js.Literal): string =>
    key.type === 'Identifier' ? key.name : String(key.value);
  const bindings = node.specifiers.map((specifier): ImportBinding => {
    const local = specifier.local.name;
    if (specifier.type === 'ImportSpecifier') {
      return { local, imported: nameOf(specifier.imported), optional: mayBeType(local) };
    }
    const imported = specifier.type === 'ImportDefaultSpecifier' ? 'default' : null;
    return { local, imported, optional: false };
  });
  const attributes = node.attributes.map(({ key, value }) => [nameOf(key), value.value]);
  const specifier = JSON.stringify(node.source.value);
  const options = JSON.stringify({ with: Object.fromEntries(attributes) });
  const namespace = `await ${RUNTIME}.importing(import(${specifier}, ${options}))`;
  return `${RUNTIME}.link(${namespace}, ${specifier}, ${JSON.stringify(bindings)})`;
}

function replaceImportMeta(program: js.Program, code: MagicString): void {
  simple(program, {
    MetaProperty: ({ meta, start, end }) => {
      if (meta.name === 'import') code.update(start, end, `${RUNTIME}.meta`);
    },
  });
}

/** The guards are synchronous, so the order of microtasks stays as the learner wrote it. */
function guardAwaits(program: js.Program, code: MagicString): void {
  ancestor(program, {
    AwaitExpression: ({ start, end }, _, ancestors) => {
      if (!isTopLevel(ancestors)) return;
      code.prependRight(start, `${RUNTIME}.resumed(`);
      code.appendLeft(start + 'await'.length, ` ${RUNTIME}.pausing(`).appendLeft(end, '))');
    },
    ForOfStatement: (node, _, ancestors) => {
      if (!node.await || !isTopLevel(ancestors)) return;
      code.appendLeft(node.body.start, `{ ${RUNTIME}.resumed(); `).appendRight(node.body.end, '}');
    },
  });
}
