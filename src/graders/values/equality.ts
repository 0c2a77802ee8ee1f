import {
  isNode,
  ValueTooLarge,
  type FunctionNode,
  type MapNode,
  type RecordNode,
  type SetNode,
  type Value,
  type ValueNode,
} from './model';
import { pathTo, type Fault, type Mismatch, type Pair, type Step } from './mismatch';
import { DEFAULT_TOLERANCE, isNumeric, sameNumber } from './numbers';
import { pairUp } from './pairing';
import { figureOf } from './plots';
import { asRVector, isRVector } from './r-vectors';
import { compareTables, compareVectors } from './rows';
import type { Comparer } from './scan';
import { EQUALITY, type Steps } from './steps';
import { isBlank } from './vectors';

export interface EqualityOptions {
  readonly tolerance?: number;
  readonly sameCode?: (actual: FunctionNode, expected: FunctionNode) => boolean;
  /** For two tables or vectors. Those inside their cells are simply equal or not. */
  readonly steps?: Steps;
}

interface Budget {
  trials: number;
  /** In pairs of values. */
  work: number;
}

const MAX_TRIALS = 2_000_000;
const MAX_NESTED_SETS = 200;
/** Passing over an equal item costs about this share of comparing a pair. */
const ITEM_COST = 1 / 16;

export function findMismatch(
  actual: Value,
  expected: Value,
  options: EqualityOptions = {},
): Mismatch | undefined {
  const comparison = new Comparison(options, { trials: MAX_TRIALS, work: Infinity });
  const [drawn, wanted] = [figureOf(actual), figureOf(expected)];
  if (!drawn || !wanted) return comparison.run(actual, expected);
  // Which part of a plot the last line happened to return does not matter.
  const mismatch = comparison.run(drawn, wanted);
  return mismatch && { ...mismatch, inPlot: true };
}

/** For many separate comparisons, which throw ValueTooLarge once they have done `work` in all. */
export function comparerFor(options: EqualityOptions, work: number): Comparer {
  return new Comparison(options, { trials: Infinity, work });
}

export function familyOf(node: ValueNode): string {
  return node.family ?? (node.kind === 'function' ? node.kind : node.type);
}

class Comparison {
  /** Pairs already under way count as equal, which is what ends a cycle. */
  private readonly assumed = new Map<ValueNode, ValueNode[]>();
  private readonly pending: Iterator<Pair>[] = [];

  constructor(
    private readonly options: EqualityOptions,
    private readonly budget: Budget,
    private readonly outer: readonly Comparison[] = [],
  ) {}

  get tolerance(): number {
    return this.options.tolerance ?? DEFAULT_TOLERANCE;
  }

  run(actual: Value, expected: Value): Mismatch | undefined {
    this.pending.push([{ actual, expected }].values());
    while (this.pending.length) {
      const next = this.pending[this.pending.length - 1].next();
      if (next.done) {
        this.pending.pop();
        continue;
      }
      const pair = next.value;
      if (--this.budget.work < 0) throw new ValueTooLarge();
      const fault = this.compare(pair);
      if (!fault) continue;
      const { parent } = pair;
      return { ...fault, path: pathTo(pair), actual: pair.actual, expected: pair.expected, parent };
    }
    return undefined;
  }

  private compare(pair: Pair): Fault | undefined {
    const { actual, expected } = pair;
    if (pair.fault) return pair.fault;
    if (actual === expected) return undefined;
    if (isNumeric(actual) && isNumeric(expected)) {
      return sameNumber(actual, expected, this.tolerance) ? undefined : { kind: 'value' };
    }
    if (isRVector(actual) !== isRVector(expected)) {
      const both = { actual: asRVector(actual), expected: asRVector(expected) };
      if (isRVector(both.actual) && isRVector(both.expected)) {
        return this.compare({ ...pair, ...both });
      }
    }
    if (isBlank(actual) !== isBlank(expected)) return { kind: 'value' };
    if (!isNode(actual) || !isNode(expected)) {
      const alike = typeof actual === typeof expected && actual !== null && expected !== null;
      return { kind: alike ? 'value' : 'type' };
    }
    if (actual.kind !== expected.kind || familyOf(actual) !== familyOf(expected)) {
      return { kind: 'type' };
    }
    return this.assume(actual, expected) ? this.compareNodes(pair, actual, expected) : undefined;
  }

  private compareNodes(pair: Pair, actual: ValueNode, other: ValueNode): Fault | undefined {
    // The two are of one kind, which the compiler cannot see.
    const like: <Node>(node: Node) => Node = () => other as never;
    const steps = (!pair.parent && !this.outer.length && this.options.steps) || EQUALITY;
    this.budget.work -= sizeOf(actual) * ITEM_COST;
    switch (actual.kind) {
      case 'list':
        return this.compareLists(pair, actual.items, like(actual).items);
      case 'vector':
        this.pending.push(compareVectors(pair, actual, like(actual), this, steps));
        return undefined;
      case 'table':
        this.pending.push(compareTables(pair, actual, like(actual), this, steps));
        return undefined;
      case 'set':
        return this.compareSets(actual, like(actual));
      case 'map':
      case 'record':
        return this.compareEntries(pair, actual, like(actual));
      case 'function': {
        const { digest } = like(actual);
        const sameCode = this.options.sameCode ?? ((a, b) => a.code === b.code);
        const same = digest ? actual.digest === digest : sameCode(actual, like(actual));
        return same ? undefined : { kind: 'code' };
      }
      case 'proxy':
        return actual.proxy === like(actual).proxy ? undefined : { kind: 'value' };
      case 'missing':
        return undefined;
      default:
        return actual.text === like(actual).text ? undefined : { kind: 'value' };
    }
  }

  private compareLists(
    parent: Pair,
    actual: readonly Value[],
    expected: readonly Value[],
  ): Fault | undefined {
    if (actual.length !== expected.length) {
      return { kind: 'length', found: actual.length, wanted: expected.length };
    }
    this.pending.push(differingItems(parent, actual, expected));
    return undefined;
  }

  private compareSets(actual: SetNode, expected: SetNode): Fault | undefined {
    const { partners, surplus } = pairUp(actual.items, expected.items, this.trial);
    const missing = partners.indexOf(-1);
    if (missing >= 0) return { kind: 'missing-item', member: expected.items[missing] };
    return surplus.length ? { kind: 'extra-item', member: actual.items[surplus[0]] } : undefined;
  }

  private compareEntries(
    parent: Pair,
    actual: MapNode | RecordNode,
    expected: MapNode | RecordNode,
  ): Fault | undefined {
    const { length } = expected.keys;
    const inOrder =
      actual.keys.length === length && actual.keys.every((key, at) => key === expected.keys[at]);
    let items = actual.items;
    if (!inOrder) {
      const { partners, surplus } = pairUp(actual.keys, expected.keys, this.trial);
      const missing = partners.indexOf(-1);
      if (missing >= 0) return { kind: 'missing-key', member: expected.keys[missing] };
      if (surplus.length) return { kind: 'extra-key', member: actual.keys[surplus[0]] };
      items = partners.map(at => actual.items[at]);
    }
    const stepAt = (at: number): Step =>
      expected.kind === 'record' ? { field: expected.keys[at] } : { key: expected.keys[at] };
    this.pending.push(differingItems(parent, items, expected.items, stepAt));
    return undefined;
  }

  /** A comparison that may fail without ending this one, so its assumptions are its own. */
  readonly trial = (actual: Value, expected: Value): boolean => {
    if (actual === expected) return true;
    if (--this.budget.trials < 0 || this.outer.length > MAX_NESTED_SETS) {
      throw new ValueTooLarge();
    }
    return !new Comparison(this.options, this.budget, [...this.outer, this]).run(actual, expected);
  };

  /** False when the pair is assumed already. */
  private assume(actual: ValueNode, expected: ValueNode): boolean {
    const partners = this.assumed.get(actual);
    if (partners?.includes(expected)) return false;
    if (this.outer.some(outer => outer.assumed.get(actual)?.includes(expected))) return false;
    if (partners) partners.push(expected);
    else this.assumed.set(actual, [expected]);
    return true;
  }
}

function* differingItems(
  parent: Pair,
  actual: readonly Value[],
  expected: readonly Value[],
  stepAt = (at: number): Step => ({ key: at }),
): Iterator<Pair> {
  for (let at = 0; at < expected.length; at++) {
    if (actual[at] === expected[at]) continue;
    yield { actual: actual[at], expected: expected[at], parent, step: stepAt(at) };
  }
}

function sizeOf(node: ValueNode): number {
  return 'length' in node ? node.length : 'items' in node ? node.items.length : 0;
}
