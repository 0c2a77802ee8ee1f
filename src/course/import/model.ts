/** What an importer is given, and what it gives back. */
import type { CellJson, NotebookJson } from '../../lesson';

/** A file to import, of any kind. */
export interface Source {
  readonly path: string;
  readonly text: string;
  /** Absent where the file is not JSON. */
  readonly notebook?: NotebookJson;
}

/** Something that did not carry over, or that works differently now. */
export interface Note {
  /** In the source, counted from 1. Absent for what concerns the whole file. */
  readonly cellNumber?: number;
  readonly message: string;
}

export interface NewCell extends CellJson {
  readonly id: string;
  readonly [field: string]: unknown;
}

export interface Converted {
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly cells: readonly NewCell[];
}

export interface Importer {
  readonly name: string;
  recognises(source: Source): boolean;
  /** Throws an InputError for a source that its own tool would refuse. */
  convert(source: Source, report: Report): Converted;
}

export interface Report {
  note(cell: { readonly number: number } | undefined, message: string): void;
  refuse(cell: { readonly number: number } | undefined, cause: string): never;
}
