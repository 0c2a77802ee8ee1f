/** An author's regular expressions are tried in their own language, and on the cell's clock. */
import { isKind, isNothing, showValue, type OpaqueNode, type Value } from '../../graders';
import type { Traits } from '../languages';
import { Raise } from '../states/signals';
import type { Workspace } from '../states/workspace';
import type { Pattern } from './expectation';

export function isPattern(value: Value | undefined): value is OpaqueNode {
  return isKind(value, 'opaque') && (value.type === 'RegExp' || value.type === 'Pattern');
}

export async function tryPattern(
  node: OpaqueNode,
  text: string | undefined,
  workspace: Workspace,
  { dialect }: Traits,
): Promise<Pattern> {
  const call = async (method: string, argument: string): Promise<Value> => {
    const { value, error } = await workspace.invoke(node, [argument], method);
    if (error) throw new Raise(error.name, error.message);
    return value;
  };
  const search = async (searched: string): Promise<boolean> => {
    if (dialect === 'python') return !isNothing(await call('search', searched));
    // With the flag g or y, a match moves the start of the next. A miss puts it back.
    const isFound = (await call('test', searched)) === true;
    if (isFound) await call('test', '');
    return isFound;
  };
  const isFound = text !== undefined && (await search(text));
  return { shown: showValue(node, dialect), isFoundIn: () => isFound };
}
