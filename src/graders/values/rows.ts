/** Comparing vectors and tables: each yields, in order, the pairs that may differ. */
import type { Fault, Pair, Step } from './mismatch';
import type { Rows, TableNode, Value, VectorNode } from './model';
import { pairUp } from './pairing';
import { suspectRows, type Comparer } from './scan';
import { cellAt, cellsOf, hasLabels, labelAt } from './vectors';

export function* compareVectors(
  pair: Pair,
  actual: VectorNode,
  expected: VectorNode,
  how: Comparer,
): Generator<Pair> {
  const [found, wanted] = [actual, expected].map(({ shape, length }) => shape ?? [length]);
  if (String(found) !== String(wanted)) {
    const lengths = { kind: 'length', found: actual.length, wanted: expected.length } as const;
    return yield faulty(
      pair,
      actual.shape || expected.shape ? { kind: 'shape', found, wanted } : lengths,
    );
  }
  const stepAt = (at: number): Step => {
    if (actual.shape) return { cell: placeIn(actual.shape, at) };
    return actual.type === 'Series' || actual.index ? rowStep(actual, at) : { key: at };
  };
  yield* compareRows(
    pair,
    actual,
    expected,
    how,
    compareCells(pair, actual, expected, how, stepAt),
  );
}

/** Columns are matched by name, in any order. */
export function* compareTables(
  pair: Pair,
  actual: TableNode,
  expected: TableNode,
  how: Comparer,
): Generator<Pair> {
  const { partners, surplus } = pairUp(actual.keys, expected.keys, how.trial);
  const absent = partners.indexOf(-1);
  if (absent >= 0)
    return yield faulty(pair, { kind: 'missing-column', member: expected.keys[absent] });
  if (surplus.length)
    return yield faulty(pair, { kind: 'extra-column', member: actual.keys[surplus[0]] });
  if (actual.length !== expected.length) {
    return yield faulty(pair, { kind: 'rows', found: actual.length, wanted: expected.length });
  }
  function* columns(): Generator<Pair> {
    for (const [at, wanted] of expected.items.entries()) {
      const found = actual.items[partners[at]];
      const step = { column: expected.keys[at] };
      const column = { actual: found, expected: wanted, parent: pair, step };
      yield* compareCells(column, found, wanted, how, row => rowStep(actual, row));
    }
  }
  yield* compareRows(pair, actual, expected, how, columns());
}

function* compareRows(
  pair: Pair,
  actual: Rows,
  expected: Rows,
  how: Comparer,
  cells: Iterable<Pair>,
): Generator<Pair> {
  const [found, wanted] = [actual.groups ?? [], expected.groups ?? []];
  const [foundNames, wantedNames] = [found, wanted].map(keys => keys.map(key => key.label ?? null));
  const groups = faulty(pair, { kind: 'groups', found: foundNames, wanted: wantedNames });
  if (found.length !== wanted.length) return yield groups;
  if (foundNames.some((name, at) => !how.trial(name, wantedNames[at]))) return yield groups;

  // A wrong label explains a wrong value, but a leftover row number does not.
  const labels = compareLabels(pair, actual, expected, how);
  for (const part of hasLabels(expected) ? [labels, cells] : [cells, labels]) yield* part;
  if (found.some((key, at) => !how.trial(key, wanted[at]))) yield groups;
}

function* compareLabels(
  parent: Pair,
  actual: Rows,
  expected: Rows,
  how: Comparer,
): Generator<Pair> {
  if (!actual.index && !expected.index) return;
  const [found, wanted] = [actual, expected].map(rows => rows.index ?? [positions(rows.length)]);
  if (found.length !== wanted.length) {
    return yield faulty(parent, { kind: 'levels', found: found.length, wanted: wanted.length });
  }
  for (const [level, labels] of wanted.entries()) {
    for (const at of suspectRows(found[level], labels, how)) {
      if (how.trial(cellAt(found[level], at), cellAt(labels, at))) continue;
      const both = { actual: labelAt(actual, at), expected: labelAt(expected, at) };
      yield { ...both, parent, step: { labelOf: at }, fault: { kind: 'value' } };
    }
  }
}

function* compareCells(
  parent: Pair,
  actual: VectorNode,
  expected: VectorNode,
  how: Comparer,
  stepAt: (at: number) => Step,
): Generator<Pair> {
  for (const at of suspectRows(actual, expected, how)) {
    yield { actual: cellAt(actual, at), expected: cellAt(expected, at), parent, step: stepAt(at) };
  }
  const fault = categoryFault(actual, expected, how);
  if (fault) yield faulty(parent, fault);
}

/** The list of categories counts only where it gives them an order. */
function categoryFault(actual: VectorNode, expected: VectorNode, how: Comparer): Fault | undefined {
  if (!actual.categories !== !expected.categories) {
    return { kind: 'categorical', wanted: !actual.categories };
  }
  if (!actual.ordered !== !expected.ordered) return { kind: 'ordered', wanted: !actual.ordered };
  if (!actual.categories || !expected.categories || !expected.ordered) return undefined;
  const [found, wanted] = [cellsOf(actual.categories), cellsOf(expected.categories)];
  const same =
    found.length === wanted.length && found.every((one, at) => how.trial(one, wanted[at]));
  return same ? undefined : { kind: 'category-order', found, wanted };
}

function faulty(pair: Pair, fault: Fault): Pair {
  return { ...pair, fault };
}

function rowStep(rows: Rows, position: number): Step {
  // Most suspects turn out equal, so a label is read only when it is told.
  return {
    position,
    get row(): Value {
      return labelAt(rows, position);
    },
  };
}

function placeIn(shape: readonly number[], at: number): number[] {
  const place: number[] = [];
  for (let axis = shape.length - 1, rest = at; axis >= 0; rest = Math.floor(rest / shape[axis--])) {
    place[axis] = rest % shape[axis];
  }
  return place;
}

function positions(length: number): VectorNode {
  const numbers = new Int32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  const data = new Uint8Array(numbers.buffer);
  return { kind: 'vector', type: 'Index', element: 'integer', length, storage: 'i32', data };
}
