/** What setup.sh installs for a lesson. Only what the teacher has installed is named: no guess is. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';

import type { LessonFile } from '../files/lesson';
import { decodeText, InputError, readBytes } from '../files/text';
import type { PortableFile } from '../grading/portable';

/** Libraries that pandas loads for a call, with no import to tell of them. */
const IMPLIED: readonly [RegExp, string][] = [
  [/\.(plot|hist|boxplot)\b/, 'matplotlib'],
  [/_(parquet|feather)\(|\.to_(arrow|pandas)\(/, 'pyarrow'],
  [/_excel\(/, 'openpyxl'],
];

const IN_BASE_R = /^(base|datasets|graphics|grdevices|grid|methods|parallel|stats|tools|utils)$/;

/** The texts of files for the zip's root, by name. */
export function packageLists(
  { folder, notebook, lesson }: LessonFile,
  files: readonly PortableFile[],
): Record<string, string> {
  const code = [
    ...notebook.cells
      .filter(one => one.cell_type === 'code')
      .map(one => [one.source].flat().join('')),
    ...files.filter(one => /\.(py|[cm]?[jt]s)$/.test(one.path)).map(one => readText(one.source)),
  ].join('\n');
  const usesR = lesson.exercises.some(one => [one, ...one.chain].some(it => it.language === 'r'));
  return { ...pythonLists(code, folder), ...npmList(code, folder), ...(usesR && rList(code)) };
}

function rList(code: string): Record<string, string> {
  const uses = code.matchAll(/\b(?:library|require)\(["']?([a-z][\w.]*)|\b([a-z][\w.]*)::/gi);
  const names = [...uses].map(([, attached, named]) => (attached ?? named).toLowerCase());
  const added = [...new Set(names)].filter(name => !IN_BASE_R.test(name));
  return { 'r-packages.txt': added.map(name => `${name}\n`).join('') };
}

function pythonLists(code: string, folder: string): Record<string, string> {
  const own = join(folder, 'requirements.txt');
  if (existsSync(own)) {
    // The zip brings Etude, and PyPI has no such package.
    return { 'requirements.txt': readText(own).replace(/^.*jupyterlab[-_]etude.*\n?/gim, '') };
  }
  const found = Object.entries(distributionsOf(pythonImports(code)));
  return {
    'requirements.txt': found.map(([name]) => `${name}\n`).join(''),
    'versions.txt': found.map(([name, version]) => `${name}==${version}\n`).join(''),
  };
}

function pythonImports(code: string): string[] {
  const lines = code.matchAll(
    /(?:^|[;:])[ \t]*(?:from[ \t]+(\w[\w.]*)[ \t]+import|import[ \t]+([\w., \t]+))/gm,
  );
  const named = [...lines]
    .flatMap(([, one, several]) => (one ?? several).split(','))
    .flatMap(name => /\w+/.exec(name)?.[0] ?? []);
  const implied = IMPLIED.filter(([call]) => named.length && call.test(code));
  return [...new Set([...named, ...implied.map(([, name]) => name)])];
}

function distributionsOf(modules: readonly string[]): Record<string, string> {
  if (!modules.length) return {};
  const python = process.env.ETUDE_PYTHON || 'python3';
  const args = ['-m', 'jupyterlab_etude.distributions', ...modules];
  const { status, stdout, stderr, error } = spawnSync(python, args, { encoding: 'utf8' });
  if (status === 0) return JSON.parse(stdout) as Record<string, string>;
  throw new InputError(
    "The lesson's packages cannot be listed. Put a requirements.txt beside the notebook. " +
      (error?.message ?? stderr),
  );
}

function npmList(code: string, folder: string): Record<string, string> {
  const imports = code.matchAll(
    /\b(?:from|import|require)\s*\(?\s*['"]((?:@[\w.-]+\/)?\w[\w.-]*)['"/]/g,
  );
  const require = createRequire(join(folder, 'lesson.js'));
  const dependencies: Record<string, string> = {};
  for (const [, name] of imports) {
    if (isBuiltin(name) || name === 'jupyterlab-etude') continue;
    const places = (require.resolve.paths(name) ?? []).map(one => join(one, name, 'package.json'));
    const description = places.find(one => existsSync(one));
    if (!description) continue;
    const { version } = JSON.parse(readFileSync(description, 'utf8')) as { version: string };
    dependencies[name] = version;
  }
  if (!Object.keys(dependencies).length) return {};
  return { 'package.json': `${JSON.stringify({ private: true, dependencies }, null, 2)}\n` };
}

function readText(path: string): string {
  return decodeText(readBytes(path));
}
