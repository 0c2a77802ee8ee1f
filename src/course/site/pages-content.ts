/** What a page takes from the notebook around its exercise or quiz. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { fingerprint, type CellJson, type Lesson, type NotebookJson } from '../../lesson';
import { dig } from '../../lesson/json';
import type { PageData } from '../../lesson/page';
import { imageUrl } from '../reports/outputs';

type Task = PageData['task'];

const FENCED = /^ {0,3}(```|~~~)[^]*?^ {0,3}\1/gm;
const HEADING = /^ {0,3}#{1,6}\s/m;

/** Upwards, past setup cells, as far as a cell with a heading or any other kind of cell. */
export function proseAbove(task: Task, notebook: NotebookJson, lesson: Lesson): PageData['prose'] {
  const prose = [];
  for (let at = task.cellNumber - 2; at >= 0; at--) {
    const cell = notebook.cells[at];
    const cellId = idOf(cell, at);
    const role = lesson.roles.get(cellId)?.role;
    if (role === 'setup') continue;
    if (role || cell.cell_type !== 'markdown') break;
    const source = [cell.source].flat().join('');
    prose.unshift({ cellId, source });
    if (HEADING.test(source.replace(FENCED, ''))) break;
  }
  return prose;
}

export function titleOf(task: Task): string {
  if (!('starter' in task)) return task.title || task.label;
  return task.options.caption === 'Code' ? task.label : task.options.caption;
}

/** As files of their own, which an editor need not wait for. Returns their paths, by cell id. */
export function writeAttachments(
  { cells }: NotebookJson,
  out: string,
  folder: string,
): [string, Record<string, string>][] {
  return cells.flatMap((cell, at): [string, Record<string, string>][] => {
    const paths = Object.entries(dig(cell, 'attachments') ?? {}).flatMap(([name, bundle]) => {
      const [, type, base64] =
        /^data:image\/(\w+).*?,(.*)/.exec(imageUrl(bundle ?? {}) ?? '') ?? [];
      if (!type) return [];
      const path = `${folder}/${at + 1}-${fingerprint(base64).toString(36)}.${type}`;
      writeFileSync(join(out, path), base64, 'base64');
      return [[name, path]];
    });
    return paths.length ? [[idOf(cell, at), Object.fromEntries(paths)]] : [];
  });
}

function idOf(cell: CellJson, at: number): string {
  return cell.id ?? `cell-${at + 1}`;
}
