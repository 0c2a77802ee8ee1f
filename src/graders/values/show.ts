import type { Step } from './equality';
import { isNode, type Value, type ValueNode } from './model';
import { cellsOf } from './vectors';

/** Whose spelling a value is shown in. */
export type Dialect = 'javascript' | 'python';

const WIDTH = 120;
const MAX_ITEMS = 12;
const MAX_DEPTH = 4;

/** A value as the learner would write it, shortened. Plain text. */
export function showValue(value: Value, dialect: Dialect): string {
  return shorten(show(value, dialect, []), WIDTH);
}

export function shorten(text: string, width: number): string {
  if (text.length <= width) return text;
  return `${text.slice(0, width - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function typeName(value: Value, dialect: Dialect): string {
  if (isNode(value)) return value.type;
  if (dialect === 'javascript') return value === null ? 'null' : typeof value;
  if (typeof value === 'number') return Number.isInteger(value) ? 'int' : 'float';
  return value === null ? 'None' : typeof value === 'string' ? 'str' : 'bool';
}

export function showPath(path: readonly Step[], dialect: Dialect): string {
  const showStep = (step: Step): string => {
    if ('key' in step) return `[${showValue(step.key, dialect)}]`;
    return isName(step.field) ? `.${step.field}` : `[${showValue(step.field, dialect)}]`;
  };
  if (path.length <= 10) return path.map(showStep).join('');
  return `${path.slice(0, 4).map(showStep).join('')}…${path.slice(-4).map(showStep).join('')}`;
}

function isName(text: string): boolean {
  return text.length <= 60 && /^#?[\p{L}_$][\p{L}\p{N}_$]*$/u.test(text);
}

function show(value: Value, dialect: Dialect, within: readonly ValueNode[]): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value, WIDTH));
  if (!isNode(value)) {
    if (dialect === 'javascript' || typeof value === 'number') return String(value);
    return value === null ? 'None' : value ? 'True' : 'False';
  }
  if (within.includes(value) || within.length >= MAX_DEPTH) return '…';

  const inner = (child: Value): string => show(child, dialect, [...within, value]);
  const join = (items: readonly Value[], showItem = (at: number) => inner(items[at])): string => {
    const parts: string[] = [];
    for (let room = WIDTH; room > 0 && parts.length < Math.min(items.length, MAX_ITEMS);) {
      parts.push(showItem(parts.length));
      room -= parts[parts.length - 1].length;
    }
    return [...parts, ...(parts.length < items.length ? ['…'] : [])].join(', ');
  };
  const python = dialect === 'python';

  switch (value.kind) {
    case 'missing':
    case 'proxy':
      return value.type;
    case 'number':
      return value.type === 'bigint' ? `${value.text}n` : value.text;
    case 'date':
    case 'opaque':
      return value.text;
    case 'function':
      return `function ${value.name}`.trim();
    case 'vector':
      return `${value.type} [${join(cellsOf(value, MAX_ITEMS + 1))}]`;
    case 'list': {
      const items = join(value.items);
      if (value.type === 'tuple') return `(${items}${value.items.length === 1 ? ',' : ''})`;
      return /^(Array|list)$/.test(value.type) ? `[${items}]` : `${value.type} [${items}]`;
    }
    case 'set':
      if (!python) return `${value.type} {${join(value.items)}}`;
      return value.items.length ? `{${join(value.items)}}` : 'set()';
    case 'map': {
      const arrow = python ? ': ' : ' => ';
      const entries = join(
        value.keys,
        at => inner(value.keys[at]) + arrow + inner(value.items[at]),
      );
      return python ? `{${entries}}` : `${value.type} {${entries}}`;
    }
    case 'record': {
      const fields = join(value.keys, at => {
        const key = value.keys[at];
        return (isName(key) ? key : inner(key)) + (python ? '=' : ': ') + inner(value.items[at]);
      });
      if (python) return `${value.type}(${fields})`;
      return `${value.type === 'Object' ? '' : `${value.type} `}{${fields && ` ${fields} `}}`;
    }
  }
}
