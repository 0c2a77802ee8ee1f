import type * as NodeFs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { memfs } from 'memfs';

import type { FileStore } from '../../../browser/port';
import type { Entry, Folders } from '../../../browser/wire';

const MAX_PATHS = 2000;

/** A session's own file system, in memory. */
export class Files implements FileStore {
  readonly fs: typeof NodeFs;

  constructor(
    private readonly folders: Folders,
    bytesOf: (blob: Blob) => Uint8Array,
  ) {
    const fs = (this.fs = memfs({}, { process }).fs as unknown as typeof NodeFs);
    for (const folder of folders.folders) fs.mkdirSync(folder, { recursive: true });
    for (const [path, content] of folders.files) this.write(path, bytesOf(content));
    for (const [path, target] of folders.links) fs.symlinkSync(target, path);
  }

  list(): Entry[] {
    const { fs } = this;
    const { cwd } = this.folders;
    return this.walk(cwd).map(([path, isFolder]) => [
      path,
      isFolder ? null : new Uint8Array(fs.readFileSync(`${cwd}/${path}`)),
    ]);
  }

  add(entries: readonly Entry[]): void {
    for (const [path, bytes] of entries) {
      const target = resolve(this.folders.cwd, path);
      if (bytes) this.write(target, bytes);
      else this.fs.mkdirSync(target, { recursive: true });
    }
  }

  /** From the working folder, nearest first, without hidden files. */
  paths(): string[] {
    return this.walk(process.cwd())
      .flatMap(([path, isFolder]) => (isFolder || /(^|\/)\./.test(path) ? [] : path))
      .slice(0, MAX_PATHS);
  }

  private write(path: string, bytes: Uint8Array): void {
    this.fs.mkdirSync(dirname(path), { recursive: true });
    this.fs.writeFileSync(path, bytes);
  }

  private walk(root: string): [path: string, isFolder: boolean][] {
    const found: [string, boolean][] = [];
    const folders = [''];
    for (const folder of folders) {
      for (const entry of this.fs.readdirSync(`${root}/${folder}`, { withFileTypes: true })) {
        if (entry.isSymbolicLink()) continue;
        found.push([folder + entry.name, entry.isDirectory()]);
        if (entry.isDirectory()) folders.push(`${folder}${entry.name}/`);
      }
    }
    return found;
  }
}
