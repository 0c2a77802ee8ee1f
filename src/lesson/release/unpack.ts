import { readCell, type Cell, type CellDefaults } from '../cells';
import { labelKey } from '../tags';
import type { StoredRelease } from './stored';

/**
 * Puts the cells that a release moved into metadata back among the notebook's own. They are
 * numbered after the last of those, so that a number in a message is one that the learner can count.
 */
export function withStoredCells(
  cells: readonly Cell[],
  release: Omit<StoredRelease, 'version'>,
  defaults: CellDefaults,
): Cell[] {
  const numbers = new Map(cells.map(({ place }) => [place.cellId, place.cellNumber]));
  const below = new Map<number, Cell[]>();
  for (const [at, stored] of release.cells.entries()) {
    const { id, type, source, tag, options, endsInHints } = stored;
    const json = { id, cell_type: type, source, metadata: { tags: [tag], etude: options } };
    const cell = { ...readCell(json, cells.length + at, defaults), isStored: true, endsInHints };
    const number = numbers.get(stored.after!) ?? Math.min(stored.place, cells.length);
    below.set(number, [...(below.get(number) ?? []), cell]);
  }

  const withheld = new Map(release.withheld.map(one => [labelKey(one.label), one]));
  const own = (cell: Cell): Cell =>
    cell.role === 'exercise' ? { ...cell, withheld: withheld.get(labelKey(cell.label!)) } : cell;
  return [
    ...(below.get(0) ?? []),
    ...cells.flatMap((cell, at) => [own(cell), ...(below.get(at + 1) ?? [])]),
  ];
}
