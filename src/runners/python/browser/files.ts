import type { FileStore } from '../../browser/port';
import type { Entry, Folders } from '../../browser/wire';
import type { Pyodide } from './restore';

/** The part of Emscripten's file system that is used here. Pyodide's types leave it out. */
export interface FileSystem {
  mkdirTree(path: string): void;
  writeFile(path: string, bytes: Uint8Array, options?: { canOwn: boolean }): void;
  readFile(path: string): Uint8Array;
  readdir(path: string): string[];
  symlink(target: string, path: string): void;
  lstat(path: string): { mode: number };
  isDir(mode: number): boolean;
  isFile(mode: number): boolean;
  makedev(major: number, minor: number): number;
  registerDevice(device: number, operations: object): void;
  mkdev(path: string, device: number): void;
}

export function fileSystemOf(pyodide: Pyodide): FileSystem {
  return pyodide.FS as unknown as FileSystem;
}

export async function layOut(fs: FileSystem, { folders, files, links }: Folders): Promise<void> {
  for (const folder of folders) fs.mkdirTree(folder);
  const contents = await Promise.all(files.map(([, blob]) => blob.arrayBuffer()));
  files.forEach(([path], at) => write(fs, path, new Uint8Array(contents[at])));
  for (const [path, target] of links) fs.symlink(target, path);
}

export function workingFolder(fs: FileSystem, root: string): FileStore {
  const list = (prefix: string): Entry[] =>
    fs
      .readdir(`${root}/${prefix}`)
      .filter(name => name !== '.' && name !== '..')
      .flatMap((name): Entry[] => {
        const path = prefix + name;
        const { mode } = fs.lstat(`${root}/${path}`);
        if (fs.isDir(mode)) return [[path, null], ...list(`${path}/`)];
        return fs.isFile(mode) ? [[path, fs.readFile(`${root}/${path}`)]] : [];
      });
  return {
    list: () => list(''),
    add(entries) {
      for (const [path, bytes] of entries) {
        if (bytes) write(fs, `${root}/${path}`, bytes.slice());
        else fs.mkdirTree(`${root}/${path}`);
      }
    },
  };
}

function write(fs: FileSystem, path: string, bytes: Uint8Array): void {
  fs.mkdirTree(path.slice(0, path.lastIndexOf('/')));
  fs.writeFile(path, bytes, { canOwn: true });
}
