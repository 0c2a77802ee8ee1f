/** Values that one language described, remade in the types of another. */
import { isNode, type Dialect, type Value, type ValueNode } from './model';
import { typeName } from './show';
import { toJavascript } from './to-javascript';
import { toPython } from './to-python';
import { fromR, toR } from './to-r';

export type Crossing = { readonly value: Value } | { readonly refused: string };

export interface Crosser {
  /** Makes `children` cross, in place, later: so depth and cycles need no recursion. */
  later(children: Value[]): Value[];
  refuse(node: ValueNode): never;
}

const TARGETS: Record<Dialect, (node: ValueNode, crosser: Crosser) => Value> = {
  javascript: toJavascript,
  python: toPython,
  r: toR,
};

class Refusal extends Error {}

/** `refused` is the type of the first part that has no counterpart. */
export function crossOver(value: Value, dialect: Dialect): Crossing {
  const root = [value];
  const pending = [root];
  const crossed = new Map<ValueNode, Value>();
  const crosser: Crosser = {
    later(children) {
      pending.push(children);
      return children;
    },
    refuse(node) {
      throw new Refusal(typeName(node, dialect));
    },
  };
  try {
    for (const children of pending) {
      children.forEach((child, at) => {
        if (!isNode(child)) return;
        if (!crossed.has(child)) {
          const plain = fromR(child);
          crossed.set(child, isNode(plain) ? TARGETS[dialect](plain, crosser) : plain);
        }
        children[at] = crossed.get(child)!;
      });
    }
  } catch (error) {
    if (error instanceof Refusal) return { refused: error.message };
    throw error;
  }
  return { value: root[0] };
}
