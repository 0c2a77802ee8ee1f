import type { Folders } from './wire';

const LESSON = '/lesson';
const WORK = '/work';
const TEMPORARY = '/tmp';

type Files = Folders['files'];

/** The files beside a notebook. They are fetched once, and a session reads those that it needs. */
export class LessonFiles {
  private fetched?: Promise<Files>;

  /** From a path beside the notebook to an address. */
  constructor(private readonly addresses: Readonly<Record<string, string>>) {}

  /** After a failure, the next call tries again. */
  load(): Promise<Files> {
    this.fetched ??= Promise.all(Object.entries(this.addresses).map(fetchFile));
    this.fetched.catch(() => (this.fetched = undefined));
    return this.fetched;
  }

  /** A scratch folder with a copy of the data folder. */
  async forAttempt(dataDir = 'data'): Promise<Folders> {
    const files = await this.load();
    const source = absolute(`${dataDir}/`);
    const data = files
      .filter(([path]) => path.startsWith(source))
      .map(([path, content]) => [`${WORK}/data/${path.slice(source.length)}`, content] as const);
    // Code written against the folder's own name finds the copy too.
    const ownName = source.split('/').at(-2);
    return {
      cwd: WORK,
      lesson: LESSON,
      folders: [`${WORK}/data`, LESSON, TEMPORARY],
      files: [...files, ...data],
      links: ownName && ownName !== 'data' ? [[`${WORK}/${ownName}`, `${WORK}/data`]] : [],
    };
  }

  /** As in a kernel, these run in the notebook's folder. */
  async forPlainCells(): Promise<Folders> {
    const files = await this.load();
    return { cwd: LESSON, lesson: LESSON, folders: [LESSON, TEMPORARY], files, links: [] };
  }
}

async function fetchFile([path, address]: [string, string]): Promise<Files[number]> {
  // The site may have been rebuilt since the browser last saw the file.
  const response = await fetch(address, { cache: 'no-cache' }).catch(() => undefined);
  if (!response?.ok) throw new Error(`The lesson's file ${path} could not be loaded.`);
  return [absolute(path), await response.blob()];
}

function absolute(path: string): string {
  const escaped = path.split(/[\\/]+/).map(encodeURIComponent);
  return decodeURIComponent(new URL(`file://${LESSON}/${escaped.join('/')}`).pathname);
}
