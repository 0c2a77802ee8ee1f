import type { Cell } from '@jupyterlab/cells';
import { Panel, type PanelLayout, type Widget } from '@lumino/widgets';

export interface CellSlots {
  readonly aboveInput: Panel;
  readonly belowInput: Panel;
  readonly belowOutput: Panel;
}

/**
 * Adds room for widgets to a cell, which owns them from then on. Not yet possible for a cell
 * that is a placeholder, or that full windowing has taken apart while it is off screen.
 */
export function addSlots(cell: Cell): CellSlots | undefined {
  const layout = cell.layout as PanelLayout;
  const part = (name: string): Widget | undefined => layout.widgets.find(one => one.hasClass(name));
  const input = part('jp-Cell-inputWrapper');
  if (input?.node.parentNode !== cell.node) return undefined;

  const insert = (name: string, neighbour: Widget, offset: number): Panel => {
    const slot = new Panel();
    slot.addClass('etude-Slot');
    slot.node.dataset.slot = name;
    // Jupyter would take it for a wish to edit a Markdown cell.
    slot.node.addEventListener('dblclick', event => event.stopPropagation());
    slot.node.addEventListener('keydown', ({ key }) => {
      if (key === 'Escape') cell.node.focus({ preventScroll: true });
    });
    layout.insertWidget(layout.widgets.indexOf(neighbour) + offset, slot);
    return slot;
  };
  const aboveInput = insert('above-input', input, 0);
  const belowInput = insert('below-input', input, 1);
  const belowOutput = insert('below-output', part('jp-Cell-outputWrapper') ?? belowInput, 1);
  return { aboveInput, belowInput, belowOutput };
}
