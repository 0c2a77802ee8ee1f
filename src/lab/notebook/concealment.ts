import { CellSearchProvider, MarkdownCell, type Cell } from '@jupyterlab/cells';
import type { Notebook } from '@jupyterlab/notebook';
import { DisposableDelegate, DisposableSet, type IDisposable } from '@lumino/disposable';

import { override, wrap } from '../override';

const CONCEALED = 'etude-mod-concealed';

const veils = new WeakMap<Cell, IDisposable>();

export function isConcealed(cell: Cell | undefined): boolean {
  return cell !== undefined && veils.has(cell);
}

/** Leaves Lumino's hidden flag alone: Jupyter resets it on each move, and for folded headings. */
export function setConcealed(cell: Cell, concealed: boolean): void {
  if (concealed === isConcealed(cell)) return;
  if (!concealed) {
    veils.get(cell)!.dispose();
    veils.delete(cell);
    return;
  }
  cell.addClass(CONCEALED);
  const veil = DisposableSet.from([
    new DisposableDelegate(() => cell.removeClass(CONCEALED)),
    override(cell, 'isHidden', { value: true }),
    override(cell, 'headings', { value: [] }),
    override(cell, 'getHeadings', { value: async () => [] }),
  ]);
  if (cell instanceof MarkdownCell) veil.add(override(cell, 'headingsResolved', { value: true }));
  veils.set(cell, veil);
}

/** The first cell in sight from `index` on, going up (-1) or down (1). */
export function nextInSight(notebook: Notebook, index: number, step: 1 | -1): number | undefined {
  while (isConcealed(notebook.widgets[index])) index += step;
  return notebook.widgets[index] ? index : undefined;
}

/** Keeps the cursor off concealed cells, and them out of whatever is done to a selection. */
export function skipConcealedCells(notebook: Notebook): IDisposable {
  const inherited = Object.getPrototypeOf(notebook);
  return DisposableSet.from([
    override(notebook, 'activeCellIndex', {
      get: () => Reflect.get(inherited, 'activeCellIndex', notebook),
      set: (wanted: number) => {
        const index = Math.max(0, Math.min(wanted, notebook.widgets.length - 1));
        const step = wanted < notebook.activeCellIndex ? -1 : 1;
        const inSight =
          nextInSight(notebook, index, step) ?? nextInSight(notebook, index, step > 0 ? -1 : 1);
        Reflect.set(inherited, 'activeCellIndex', inSight ?? index, notebook);
      },
    }),
    wrap(notebook, 'isSelectedOrActive', original => cell => !isConcealed(cell) && original(cell)),
  ]);
}

export function keepConcealedCellsOutOfSearch(): IDisposable {
  const inherited = Object.getPrototypeOf(CellSearchProvider.prototype);
  return override(CellSearchProvider.prototype, 'isActive', {
    get(this: { cell: Cell }) {
      return !isConcealed(this.cell) && Reflect.get(inherited, 'isActive', this);
    },
  });
}
