/** What `node:url` is in a worker. */
import { resolve } from 'node:path';

export const { URL, URLSearchParams } = globalThis;

export function fileURLToPath(url: string | globalThis.URL): string {
  const { protocol, pathname } = new URL(url);
  if (protocol !== 'file:') throw new TypeError('The URL must be of scheme file');
  return decodeURIComponent(pathname);
}

export function pathToFileURL(path: string): globalThis.URL {
  return new URL(`file://${resolve(path).split('/').map(encodeURIComponent).join('/')}`);
}
