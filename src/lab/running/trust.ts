import type { ICellModel, ICodeCellModel } from '@jupyterlab/cells';

/**
 * How much Jupyter's word that a notebook is trusted is worth.
 *
 * The server signs any notebook that it saves with no rich output in it, by autosave too. So a
 * signature shows the user's own decision only where there is such output; elsewhere it is
 * `nominal`, and may only mean that the file was opened once before.
 */
export function trustIn(cells: Iterable<ICellModel>): 'none' | 'nominal' | 'given' {
  const code = [...cells].filter((cell): cell is ICodeCellModel => cell.type === 'code');
  if (!code.length || !code.every(cell => cell.trusted)) return 'none';
  return code.some(hasRichOutput) ? 'given' : 'nominal';
}

function hasRichOutput({ outputs }: ICodeCellModel): boolean {
  return Array.from({ length: outputs.length }, (_, at) => outputs.get(at).type).some(
    type => type === 'execute_result' || type === 'display_data',
  );
}
