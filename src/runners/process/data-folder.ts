import { constants, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { chmod, copyFile, mkdir, symlink } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';

const MAX_ENTRIES = 20_000;
const MAX_BYTES = 2 * 2 ** 30;

interface Entry {
  readonly path: string;
  readonly isFolder: boolean;
  readonly mode: number;
  readonly stamp: string;
}

/** The lesson's data, of which each attempt gets a copy. */
export class DataFolder {
  readonly path: string;
  private readonly isNamed: boolean;

  constructor(notebookFolder: string, option: string | undefined) {
    const named = option ?? (process.env.ETUDE_DATA_DIR || undefined);
    this.isNamed = named !== undefined && named !== 'data';
    this.path = resolve(notebookFolder, named ?? 'data');
  }

  version(): string {
    try {
      return this.entries()
        .map(entry => entry.stamp)
        .join('\n');
    } catch (error) {
      return String(error);
    }
  }

  /** The default one need not. */
  insistItExists(): void {
    if (this.isNamed && !existsSync(this.path)) {
      throw new Error(`The data folder ${this.path} does not exist.`);
    }
  }

  async copyInto(work: string): Promise<void> {
    const target = join(work, 'data');
    await mkdir(target, { recursive: true });
    for (const { path, isFolder, mode } of this.entries()) {
      if (isFolder) {
        await mkdir(join(target, path));
        continue;
      }
      await copyFile(join(this.path, path), join(target, path), constants.COPYFILE_FICLONE);
      if (!(mode & 0o200)) await chmod(join(target, path), mode | 0o200);
    }
    // Code written against the folder's own name finds the copy too.
    const ownName = basename(this.path);
    if (ownName === 'data') return;
    await symlink('data', join(work, ownName), 'junction').catch(() => undefined);
  }

  /** Links are followed, since a copied link would let an attempt write to the original. */
  private entries(): Entry[] {
    this.insistItExists();
    if (!existsSync(this.path)) return [];
    const entries: Entry[] = [];
    let bytes = 0;
    const walk = (folder: string, above: readonly string[]): void => {
      const real = realpathSync(join(this.path, folder));
      if (above.includes(real)) return;
      for (const name of readdirSync(real)) {
        const stats = statSync(join(real, name), { throwIfNoEntry: false });
        if (!stats || !(stats.isFile() || stats.isDirectory())) continue;
        const [path, isFolder] = [join(folder, name), stats.isDirectory()];
        const stamp = isFolder ? path : `${path} ${stats.size} ${stats.mtimeMs}`;
        bytes += stats.size;
        if (
          entries.push({ path, isFolder, mode: stats.mode, stamp }) > MAX_ENTRIES ||
          bytes > MAX_BYTES
        ) {
          throw new Error(
            `The data folder ${this.path} is over the limit of ${MAX_ENTRIES} files or 2 GB.`,
          );
        }
        if (isFolder) walk(path, [...above, real]);
      }
    };
    walk('', []);
    return entries;
  }
}
