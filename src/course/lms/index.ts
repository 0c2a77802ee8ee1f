import { readBytes } from '../files/text';
import type { HandIn } from '../model';

export interface Roster {
  readonly path: string;
  readonly bytes: Buffer;
}

export interface Total extends Pick<HandIn, 'student' | 'lms'> {
  readonly total: number | null;
  readonly max: number;
  readonly comment?: string;
}

export function readRoster(path: string): Roster {
  return { path, bytes: readBytes(path) };
}

export function fillRoster(
  roster: Roster,
  rows: readonly Total[],
  { title }: { readonly title: string; readonly column?: string },
): { bytes: Buffer; warnings: string[] } {
  return { bytes: roster.bytes, warnings: [`${rows.length} marks for ${title} are not filled in.`] };
}

/** Each LMS id's full name. */
export function namesIn(_roster: Roster): Map<string, string> {
  return new Map();
}
