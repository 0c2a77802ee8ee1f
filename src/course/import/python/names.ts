/** What a top-level statement does with the notebook's names. */
import { parse } from 'py-ast';

import { isRecord } from '../../../lesson/json';
import { isCellMagic, masked, splitComments } from './text';

export interface Usage {
  /** `look` shows a value and changes nothing; `action` may do anything. */
  readonly kind: 'import' | 'definition' | 'assignment' | 'look' | 'action';
  readonly isExpression: boolean;
  readonly binds: ReadonlySet<string>;
  /** Objects changed in place, as by `a[0] = 1` or `a.append(1)`. */
  readonly changes: ReadonlySet<string>;
  readonly reads: ReadonlySet<string>;
  /** Read inside a function, and so only when that is called. */
  readonly readsLater: ReadonlySet<string>;
}

/** Stands for the names that `from … import *` brings. */
export const ANY_NAME = '*';

type Node = Record<string, unknown> & { readonly nodeType: string };
type Names = Record<'binds' | 'changes' | 'reads' | 'readsLater', Set<string>>;

const MAGIC = /^([ \t]*(?:[\w, ]+=[ \t]*)?)[%!](?!=).*$/gm;
const LOOK = /^([\w.]+|"+|(print|display|help)\([^]*\)|\w+\([\d\s.,-]+\)|[\w.]+\.head\(\d*\));?$/;
const KINDS: readonly (readonly [RegExp, Usage['kind']])[] = [
  [/^Import/, 'import'],
  [/Def$/, 'definition'],
  [/Assign$/, 'assignment'],
];

export function usageOf(statement: string): Usage {
  const names = noNames();
  const code = splitComments(statement)[1];
  const nodes = parsed(code) ?? parsed(withoutMagics(code));
  if (nodes) collect(nodes, names);
  else
    for (const word of masked(code).match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? []) names.reads.add(word);

  const type = nodes?.length === 1 ? nodes[0].nodeType : '';
  const isExpression = type === 'Expr' && !/^\s*[%!]/.test(code);
  const isLook = isExpression && LOOK.test(masked(code).trim());
  const kind = KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? (isLook ? 'look' : 'action');
  // A loop reads its own variable, but `n = n + 1` reads an earlier one.
  if (/^(Async)?(For|With)$/.test(type)) {
    const own = noNames();
    collect([nodes![0].target, nodes![0].items], own);
    for (const name of own.binds) names.reads.delete(name);
  }
  if (isLook) names.changes.clear();
  return { kind, isExpression, ...names };
}

function noNames(): Names {
  return { binds: new Set(), changes: new Set(), reads: new Set(), readsLater: new Set() };
}

function withoutMagics(code: string): string {
  const plain = isCellMagic(code) ? code.trim().replace(/.*/, '') : code;
  return plain.replace(/^([ \t]*)%time /gm, '$1').replace(MAGIC, '$1get_ipython()');
}

function parsed(code: string): Node[] | undefined {
  try {
    return parse(`${code}\n`).body as unknown as Node[];
  } catch {
    return undefined;
  }
}

function collect(tree: unknown, names: Names): void {
  if (Array.isArray(tree)) return tree.forEach(one => collect(one, names));
  if (!isRecord(tree)) return;
  const node = tree as Node;
  const type = node.nodeType ?? '';
  const isStored = (node.ctx as Node | undefined)?.nodeType === 'Store';

  if (/Def$|^Lambda$|Comp$|^GeneratorExp$/.test(type)) return collectScope(node, names);
  if (type === 'Name') names[isStored ? 'binds' : 'reads'].add(node.id as string);
  else if (type === 'Alias') names.binds.add(String(node.asname ?? node.name).split('.')[0]);
  else if (type === 'Arg') names.binds.add(node.arg as string);
  else if (type === 'AugAssign') addRoot(node.target as Node, names.reads);
  else if (isStored && /^(Attribute|Subscript)$/.test(type)) addRoot(node, names.changes);
  else if (type === 'Expr') {
    const callee = (node.value as Node).func as Node | undefined;
    if (callee?.nodeType === 'Attribute') addRoot(callee, names.changes);
  }
  collect(Object.values(node), names);
}

function collectScope(node: Node, names: Names): void {
  const inner = noNames();
  collect(Object.values(node), inner);
  if (typeof node.name === 'string') names.binds.add(node.name);
  const isCalledLater = /Function|Lambda/.test(node.nodeType);
  for (const name of [...inner.reads, ...inner.readsLater]) {
    if (inner.binds.has(name)) continue;
    names[isCalledLater || !inner.reads.has(name) ? 'readsLater' : 'reads'].add(name);
  }
}

function addRoot(node: Node, names: Set<string>): void {
  if (node.nodeType === 'Name') names.add(node.id as string);
  else if (/^(Attribute|Subscript)$/.test(node.nodeType)) addRoot(node.value as Node, names);
}
