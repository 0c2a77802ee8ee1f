/** Imports a learnr tutorial, without R. */
import { dirname } from 'node:path';

import { FORMAT_VERSION } from '../../../lesson';
import { dig } from '../../../lesson/json';
import { keepingLesson } from '../../../lesson/jupytext';
import { CellWriter, unique } from '../cell-writer';
import type { Converted, Importer, NewCell, Report, Source } from '../model';
import { splitHeader } from './blocks';
import { draftCells } from './cells';
import { Labels } from './context';
import { readDocument, unixText } from './document';
import { readHeader } from './header';
import { knit, withInlineR } from './knit';
import type { Draft } from './model';
import { Markdown } from './prose/markdown';
import { Constants } from './r/constants';
import { Scope } from './scope';
import { SetupFiles } from './setup-files';

const MAX_CELLS = 5000;
const KERNEL = { name: 'ir', display_name: 'R', language: 'R' };
const IN_HEADER = /\blearnr::tutorial\b/;
const IN_CHUNKS =
  /^[\t >]*(```.{0,500}\bexercise *= *T|#\| exercise: *(true|yes)|library\(learnr\))/m;

export const learnr: Importer = {
  name: 'learnr',
  fileAdvice: 'If its code reads any, move them to data/.',
  recognises: ({ text, notebook }) =>
    !notebook &&
    (IN_HEADER.test(splitHeader(unixText(text)).header?.text ?? '') || IN_CHUNKS.test(text)),
  convert,
};

function convert(source: Source, report: Report): Converted {
  const document = readDocument(source, report);
  const header = readHeader(document.header, report);
  const markdown = new Markdown(dirname(source.path), report);
  const files = new SetupFiles(dirname(source.path), report);
  const context = {
    report,
    files,
    markdown,
    labels: new Labels(report),
    constants: new Constants(),
    scope: new Scope(),
  };
  const { cells, options } = draftCells(knit(document.blocks, report), context);
  if (
    cells.some(
      cell => cell.type === 'code' && !cell.tag && !dig(cell.metadata, 'jupyter', 'outputs_hidden'),
    )
  ) {
    report.note(
      undefined,
      'Plain chunks have no output yet. Run all cells and save, before you share the lesson.',
    );
  }
  if (header.text) {
    const top = {
      ...report,
      note: (_: unknown, message: string) => report.note(header.place, message),
    };
    const text = markdown.convert(`${withInlineR(header.text, header.place, top)}\n`, header.place);
    cells.unshift({ type: 'markdown', source: text, name: 'title' });
  }
  return {
    cells: written(cells, markdown, report),
    included: document.included,
    moved: files.moved,
    metadata: {
      etude: { version: FORMAT_VERSION, ...header.options, ...options },
      jupytext: keepingLesson(undefined),
      kernelspec: KERNEL,
      language_info: { name: 'R' },
    },
  };
}

/** Ids come from labels and headings, so that they outlast an edit and a second import. */
function written(drafts: readonly Draft[], markdown: Markdown, report: Report): NewCell[] {
  if (drafts.length > MAX_CELLS)
    report.refuse(undefined, `it is over the limit of ${MAX_CELLS} cells.`);
  const writer = new CellWriter([], report);
  const ids = new Set<string>();
  for (const { type, source, name, tag, options = {}, metadata = {} } of drafts) {
    const stem = name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/[^\w-]+/g, '-')
      .slice(0, 56);
    const id = unique(stem.replace(/^-|-$/g, '').toLowerCase() || 'text', one => ids.has(one));
    ids.add(id);
    writer.add(
      {
        number: ids.size,
        id,
        type,
        metadata,
        outputs: [],
        source:
          type === 'markdown' && !tag?.startsWith('question') ? markdown.linked(source) : source,
      },
      { tag, options: Object.keys(options).length ? options : undefined },
    );
  }
  return writer.cells;
}
