import { constants } from 'node:fs';
import { copyFile, mkdir, readdir, readlink, rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';

/** Copies one scratch folder's files over another's. A link within it leads to the copy. */
export async function copyTree(from: string, to: string): Promise<void> {
  const copy = async (folder: string): Promise<void> => {
    await mkdir(join(to, folder), { recursive: true });
    for (const entry of await readdir(join(from, folder), { withFileTypes: true })) {
      const path = join(folder, entry.name);
      const [source, target] = [join(from, path), join(to, path)];
      if (entry.isDirectory()) await copy(path);
      else if (entry.isFile()) await copyFile(source, target, constants.COPYFILE_FICLONE);
      else if (entry.isSymbolicLink()) {
        await rm(target, { force: true });
        await symlink((await readlink(source)).replace(from, to), target, 'junction');
      }
    }
  };
  await copy('');
}
