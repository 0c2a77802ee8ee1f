import type { Notebook } from '@jupyterlab/notebook';

/** Scrolls to a cell and gives it the keyboard, in command mode. */
export async function goToCell(
  notebook: Notebook,
  cellId: string,
  align: 'start' | 'center' | 'end' = 'center',
): Promise<void> {
  const index = notebook.widgets.findIndex(cell => cell.model.id === cellId);
  if (index < 0) return;
  const cell = notebook.widgets[index];
  notebook.mode = 'command';
  notebook.deselectAll();
  notebook.activeCellIndex = index;
  // A later scroll, which rejects this one, is no reason to lose the focus.
  await notebook.scrollToItem(index, align).catch(() => undefined);
  await cell.ready;
  if (notebook.activeCell === cell) cell.node.focus({ preventScroll: true });
}
