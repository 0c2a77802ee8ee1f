import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';

import type { Role } from '../../lesson';
import type { LessonFile } from './lesson';
import { InputError } from './text';

export interface NeededFile {
  /** From the notebook's folder, with forward slashes. */
  readonly path: string;
  /** Only cells that never leave the teacher's copy use it. */
  readonly teacherOnly: boolean;
}

const MAX_FILES = 20_000;
const SECRET: ReadonlySet<Role | undefined> = new Set<Role>(['hidden-check', 'solution', 'tests']);
const MODULE = /\.(py|[cm]?[jt]s|r)$/i;

/** All that a lesson needs beside its notebook: its data, and the files that its cells name. */
export function lessonFiles({ folder, notebook, lesson }: LessonFile): NeededFile[] {
  const cells = notebook.cells.map((cell, at) => ({
    text: [cell.source].flat().join(''),
    role: lesson.roles.get(cell.id ?? `cell-${at + 1}`)?.role,
  }));
  const namedBy = (wanted: (role: Role | undefined) => boolean): Set<string> =>
    filesNamedIn(
      cells.filter(cell => wanted(cell.role)).map(cell => cell.text),
      folder,
    );
  const [open, secret] = [namedBy(role => !SECRET.has(role)), namedBy(role => SECRET.has(role))];
  // What a solution reads, the learner's answer will have to read too.
  const solved = namedBy(role => role === 'solution');

  const options = [lesson.options, ...lesson.exercises.map(exercise => exercise.options)];
  const dataFolders = options.map(one => one.dataDir ?? (process.env.ETUDE_DATA_DIR || 'data'));
  const data = new Set(
    [...new Set(dataFolders)].flatMap(one =>
      filesUnder(folder, relative(folder, resolve(folder, one)).split(sep).join('/')),
    ),
  );
  return [...new Set([...data, ...open, ...secret])].sort().map(path => ({
    path,
    teacherOnly: secret.has(path) && !open.has(path) && !(solved.has(path) && data.has(path)),
  }));
}

/** Through the modules among them too. */
function filesNamedIn(texts: readonly string[], folder: string): Set<string> {
  const found = new Set<string>();
  const queue = texts.map(text => ({ text, from: '.' }));
  for (const { text, from } of queue) {
    for (const path of candidatesIn(text, from, folder)) {
      if (found.has(path) || /^\.\.\/|\.ipynb$/i.test(path) || !isFile(join(folder, path)))
        continue;
      found.add(path);
      if (!MODULE.test(path)) continue;
      queue.push({ text: readFileSync(join(folder, path), 'utf8'), from: posix.dirname(path) });
    }
  }
  return found;
}

function candidatesIn(text: string, from: string, folder: string): string[] {
  const quoted = [...text.matchAll(/["'`(]([^"'`()\n\0]{1,200})(?=["'`)])/g)].flatMap(([, name]) =>
    name.startsWith('.') ? ['', '.ts', '.js', '.mjs'].map(ending => name + ending) : [name],
  );
  const imported = [...text.matchAll(/^\s*(?:from\s+([\w.]+)|import\s+([\w., ]+))/gm)]
    .flatMap(([, one, several]) => (one ?? several).split(','))
    .flatMap(name => /\w+/.exec(name)?.[0] ?? [])
    .flatMap(name => [
      `${name}.py`,
      ...filesUnder(folder, name).filter(one => one.endsWith('.py')),
    ]);
  return [...quoted, ...imported]
    .filter(name => !posix.isAbsolute(name))
    .flatMap(name => [posix.normalize(name), posix.join(from, name)]);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function filesUnder(folder: string, start: string): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const queue = [start];
  for (const path of queue) {
    const stats = statSync(join(folder, path), { throwIfNoEntry: false });
    if (stats?.isFile() && path !== start) files.push(path);
    if (!stats?.isDirectory()) continue;
    const real = realpathSync(join(folder, path));
    if (seen.has(real)) continue;
    seen.add(real);
    const names = readdirSync(real).filter(
      name => !/^(\.ipynb_checkpoints|__pycache__)$/.test(name),
    );
    if (queue.push(...names.map(name => posix.join(path, name))) > MAX_FILES) {
      throw new InputError(`${join(folder, start)}: it is over the limit of ${MAX_FILES} files.`);
    }
  }
  return files;
}
