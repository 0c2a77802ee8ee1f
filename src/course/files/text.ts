import { readFileSync, statSync } from 'node:fs';

/** Something the user gave us cannot be used. The message names the file and the cause. */
export class InputError extends Error {}

const MEGABYTE = 2 ** 20;
export const MAX_FILE_BYTES = 100 * MEGABYTE;

export function readBytes(path: string, limit = MAX_FILE_BYTES): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new InputError(`${path}: this is a folder, not a file.`);
    if (stats.size > limit) {
      throw new InputError(`${path}: the file is over the limit of ${limit / MEGABYTE} MB.`);
    }
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(`${path}: ${code === 'ENOENT' ? 'there is no such file.' : message}`);
  }
}

/** UTF-8 or UTF-16, with or without a byte-order mark; failing those, Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = wideEncoding(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

function wideEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}
