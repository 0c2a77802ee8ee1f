import { changes, type Step } from './names';

/** A statement that the student wrote outside the exercises. */
export interface Helper extends Step {
  /** The index of its cell. */
  readonly at: number;
  /** Its cell was saved with an error. */
  readonly failed: boolean;
}

/**
 * The statements that give these names to the cell at `at`, with all that they need in turn, in
 * notebook order. The rest of a cell is left out, so scratch work cannot break an answer.
 */
export function helpersFor(
  names: Iterable<string>,
  at: number,
  pool: readonly Helper[],
  provided: ReadonlySet<string>,
): Helper[] {
  if (!pool.length) return [];
  const definers = new Map<string, number[]>();
  pool.forEach(({ defines }, index) => {
    for (const name of defines) definers.set(name, [...(definers.get(name) ?? []), index]);
  });
  const taken = new Set<number>();
  const start = pool.filter(helper => helper.at <= at).length - 0.5;
  const wanted = [...names].map(name => ({ name, from: start }));
  let isUnexplained = false;
  for (const { name, from } of wanted) {
    if (provided.has(name)) continue;
    const all = (definers.get(name) ?? []).filter(index => index !== from);
    const sound = all.filter(index => !pool[index].failed);
    const choices = sound.length ? sound : all;
    const found = choices.findLast(index => index < from) ?? choices.at(0);
    if (found === undefined) isUnexplained = true;
    if (found === undefined || taken.has(found)) continue;
    for (let index = found; pool[index]?.at === pool[found].at; index++) {
      if (taken.has(index) || (index > found && !changes(pool[index], name))) continue;
      taken.add(index);
      wanted.push(...pool[index].needs.map(next => ({ name: next, from: index })));
    }
  }
  return pool.filter(
    (helper, index) => taken.has(index) || (isUnexplained && helper.isWildcard && !helper.failed),
  );
}

/** A cell magic, and an import from the future, must stay on the first line. */
export function composed(before: readonly Step[], answer: string, after: readonly Step[]): string {
  const head = /^(%%|from __future__ ).*\n/.exec(answer)?.[0] ?? '';
  const [above, below] = [before, after].map(steps => steps.map(step => step.text).join('\n'));
  return head + [above, answer.slice(head.length), below].filter(Boolean).join('\n');
}
