import { writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';

import { FILES_FOLDER, RUNTIME_FOLDER } from '../../lesson/site';
import { writeDocuments } from './documents';
import { frontPage } from './front-page';
import type { Placed } from './lessons';
import { writeLite } from './lite';
import { replaceSite } from './out-folder';
import { writePages, type PagedLesson } from './pages';

export interface SiteOptions {
  /** The folder of the bundled programs. */
  readonly programs: string;
  readonly title: string;
}

export interface Site {
  /** The path of the list of snippets, from the site's root. */
  readonly snippets: string;
}

/** Leaves `out` as it was unless the whole site could be made. Rejects with an InputError. */
export function writeSite(
  lessons: readonly Placed[],
  out: string,
  { programs, title }: SiteOptions,
): Promise<Site> {
  return replaceSite(out, async (site, scratch) => {
    const documents = join(scratch, 'documents');
    const description = await writeDocuments(documents, lessons);
    await writeLite(site, { programs, documents, description, scratch: join(scratch, 'lite') });
    const runtime = RUNTIME_FOLDER;
    const snippets = writePages(site, { programs, runtime, lessons: lessons.map(forPages) });
    writeFileSync(join(site, 'index.html'), frontPage(title, lessons));
    // Or GitHub Pages would leave out every file whose name starts with an underscore.
    writeFileSync(join(site, '.nojekyll'), '');
    return { snippets };
  });
}

function forPages({ path, release, files }: Placed): PagedLesson {
  const folder = posix.join(FILES_FOLDER, posix.dirname(path));
  return {
    name: path,
    notebook: release.notebook,
    files: Object.fromEntries(files.map(one => [one.path, posix.join(folder, one.path)])),
  };
}
