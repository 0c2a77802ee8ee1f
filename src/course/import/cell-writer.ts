import querystring from 'node:querystring';

import { labelKey, parseTag, type Options } from '../../lesson';
import type { NewCell, Report } from './model';
import { tagsOf, type SourceCell } from './source-cells';

interface Traits {
  readonly tag?: string;
  readonly options?: Partial<Options>;
  readonly locked?: boolean;
}

const VALID_ID = /^[\w-]{1,64}$/;
/** What described a run that is over, or the old tool's own tests. */
const STALE = ['tags', 'etude', 'otter', 'execution', 'ExecuteTime', 'collapsed', 'scrolled'];

/** Makes valid cells with no outputs. A cell keeps its id, so that old hand-ins match. */
export class CellWriter {
  readonly cells: NewCell[] = [];
  private readonly reserved: ReadonlySet<string | undefined>;
  private readonly used = new Set<string>();

  constructor(
    sources: readonly SourceCell[],
    private readonly report: Report,
  ) {
    this.reserved = new Set(sources.map(cell => cell.id));
  }

  add(cell: SourceCell, { tag, options, locked }: Traits = {}): void {
    const tags = [...new Set([...(tag ? [tag] : []), ...this.harmlessTags(cell)])];
    const dropped = tag ? [...STALE, 'editable'] : STALE;
    const kept = Object.entries(cell.metadata).filter(([key]) => !dropped.includes(key));
    // A picture that only a solution shows must not stay behind in the starter.
    const attachments = Object.entries(cell.attachments ?? {}).filter(([name]) =>
      [name, querystring.escape(name.replace(/\p{Cs}/gu, ''))].some(one =>
        cell.source.includes(`attachment:${one}`),
      ),
    );
    this.cells.push({
      cell_type: cell.type,
      id: this.idFor(cell, tag),
      metadata: {
        ...Object.fromEntries(kept),
        ...(locked && { deletable: false, editable: false }),
        ...(tag?.startsWith('exercise') && { deletable: false }),
        ...(options && { etude: options }),
        ...(tags.length > 0 && { tags }),
      },
      source: cell.source.split(/(?<=\n)/).filter(Boolean),
      ...(cell.type === 'code'
        ? { execution_count: null, outputs: [] }
        : attachments.length > 0 && { attachments: Object.fromEntries(attachments) }),
    });
  }

  private harmlessTags(cell: SourceCell): string[] {
    return tagsOf(cell).filter(tag => {
      if (!parseTag(tag) && /^[^,]+$/.test(tag)) return true;
      this.report.note(cell, `The tag "${tag}" was removed, since Etude would misread it.`);
      return false;
    });
  }

  private idFor({ id, number }: SourceCell, tag: string | undefined): string {
    let chosen = id;
    if (!chosen || !VALID_ID.test(chosen) || this.used.has(chosen)) {
      // Not `cell-N`, which is what a cell with no id is called in a hand-in.
      const stem = (tag ?? `source-${number}`).replace(/[^\w-]+/g, '-').slice(0, 56);
      chosen = unique(stem, one => this.used.has(one) || this.reserved.has(one));
    }
    this.used.add(chosen);
    return chosen;
  }
}

/** Gives each exercise a label of its own that can stand in a tag. */
export function labeller(report: Report): (name: string, cell: SourceCell) => string {
  const keys = new Set<string>();
  return (name, cell) => {
    const stem = name.replace(/[,\s]+/g, ' ').trim() || 'answer';
    const label = unique(stem, one => keys.has(labelKey(one)));
    keys.add(labelKey(label));
    if (label !== name) {
      report.note(
        cell,
        `The name "${name}" is taken or unfit for a tag, so the label is "${label}".`,
      );
    }
    return label;
  };
}

export function unique(stem: string, isTaken: (name: string) => boolean): string {
  let name = stem;
  for (let count = 2; isTaken(name); count++) name = `${stem}-${count}`;
  return name;
}
