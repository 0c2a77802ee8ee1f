import { isPlainData } from './behaviour';
import type { Crosser } from './crossing';
import { isKind, listOf, type RecordNode, type TableNode, type Value } from './model';
import type { ValueNode, VectorNode } from './model';
import { showValue } from './show';
import { cellsOf, hasLabels, rangeItems } from './vectors';

/** R's runner makes a vector of a list whose items are single values of one kind. */
export function toR(node: ValueNode, crosser: Crosser): Value {
  const { later, refuse } = crosser;
  switch (node.kind) {
    case 'missing':
      return node.family === 'blank' || /^(NA|NaT)/.test(node.type) ? NA : null;
    case 'number':
    case 'duration':
      return node;
    case 'date':
      if (node.text === 'Invalid Date') return NA;
      if (node.type === 'time') return node.text;
      return /^\d{4}-/.test(node.text) ? node : refuse(node);
    case 'list':
      if ((node.family ?? node.type) === 'Iterator') return refuse(node);
      if (node.fields) return namedList(node.fields, later([...node.items]));
      return dataFrameOf(node.items, crosser) ?? listOf(later([...node.items]));
    case 'set':
      return listOf(later([...node.items]));
    case 'map':
      if (node.keys.some(key => typeof key === 'object')) return refuse(node);
      return namedList(node.keys.map(String), later([...node.items]));
    case 'record':
      return isPlainData(node) ? namedList(node.keys, later([...node.items])) : refuse(node);
    case 'vector': {
      if (node.groups) return refuse(node);
      const index = node.index?.length === 1 && hasLabels(node) ? node.index : undefined;
      return { ...column(node, crosser), index: index?.map(one => column(one, crosser)) };
    }
    case 'table':
      return node.groups ? refuse(node) : dataFrame(withLabelColumns(node), crosser);
    case 'opaque': {
      const numbers = node.type === 'range' && rangeItems(node.text);
      return numbers ? listOf(numbers) : refuse(node);
    }
    default:
      return refuse(node);
  }
}

/** A value of R's, with what only R would make of it taken out. */
export function fromR(node: ValueNode): Value {
  if (node.library !== 'r') return node;
  if (node.kind === 'table') return { ...withLabelColumns(node), groups: undefined };
  const isSingle = node.kind === 'vector' && node.length === 1 && !node.index && !node.shape;
  return isSingle ? cellsOf(node)[0] : node;
}

const NA: Value = { kind: 'missing', type: 'NA', family: 'blank' };

function namedList(keys: readonly string[], items: readonly Value[]): RecordNode {
  return { kind: 'record', type: 'list', keys, items };
}

/** Row labels that are data become the first columns. */
function withLabelColumns(table: TableNode): TableNode {
  const levels = hasLabels(table) ? table.index! : [];
  const names = levels.map((one, at) => one.label ?? (levels.length > 1 ? `level_${at}` : 'index'));
  const [keys, items] = [
    [...names, ...table.keys],
    [...levels, ...table.items],
  ];
  return { ...table, keys, items, index: undefined };
}

function dataFrame({ length, keys, items }: TableNode, crosser: Crosser): TableNode {
  const names = keys.map(key => (typeof key === 'string' ? key : showValue(key, 'python')));
  const columns = items.map(one => column(one, crosser));
  return { kind: 'table', type: 'data.frame', length, keys: names, items: columns };
}

/** Records that all have the same keys. */
function dataFrameOf(rows: readonly Value[], crosser: Crosser): TableNode | undefined {
  const records = rows.flatMap(row =>
    (isKind(row, 'record') && isPlainData(row)) || isKind(row, 'map') ? row : [],
  );
  const keys: readonly Value[] = records.at(0)?.keys ?? [];
  const isRegular = records.every(
    one => one.keys.length === keys.length && one.keys.every(key => keys.includes(key)),
  );
  if (!keys.length || records.length < rows.length || !isRegular) return undefined;
  const { length } = rows;
  const items = keys.map((key): VectorNode => {
    const cells = records.map(one => one.items[(one.keys as readonly Value[]).indexOf(key)]);
    return { kind: 'vector', type: 'column', element: 'object', length, items: cells };
  });
  return dataFrame({ kind: 'table', type: 'Array', length, keys, items }, crosser);
}

function column(vector: VectorNode, crosser: Crosser): VectorNode {
  const { kind, element, length, storage, data, offsets, missing, shape, unit, zone } = vector;
  const isRaw = vector.family === 'bytes' || /^(ArrayBuffer|Buffer|DataView)$/.test(vector.type);
  return {
    ...{
      kind,
      type: 'vector',
      element,
      length,
      storage,
      data,
      offsets,
      missing,
      shape,
      unit,
      zone,
    },
    dtype: isRaw ? 'raw' : undefined,
    items: vector.items && crosser.later([...vector.items]),
    categories: vector.categories && column(vector.categories, crosser),
    ordered: vector.ordered,
  };
}
