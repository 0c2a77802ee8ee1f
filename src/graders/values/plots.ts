import { isKind, type Value } from './model';

/** The figure of a part of a plot, or of what a drawing function returns: parts, and their data. */
export function figureOf(value: Value, depth = 2): Value | undefined {
  if (isKind(value, 'record')) {
    if (value.library !== 'matplotlib') return undefined;
    return value.family === 'Figure'
      ? value
      : (value.items[value.keys.indexOf('figure')] ?? undefined);
  }
  if (depth === 0 || !(isKind(value, 'list') || isKind(value, 'vector'))) return undefined;
  let figure: Value | undefined;
  for (const item of value.items ?? []) {
    const own = figureOf(item, depth - 1);
    const isData = isKind(item, 'vector') || (isKind(item, 'list') && !item.items.length);
    if (own ? figure && own !== figure : !isData) return undefined;
    figure ??= own;
  }
  return figure;
}
