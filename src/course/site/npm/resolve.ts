import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ['browser'],
  allowJs: true,
  resolveJsonModule: true,
};

/** With types out of its sight, TypeScript's resolver finds the code. */
const HOST: ts.ModuleResolutionHost = {
  ...ts.sys,
  fileExists: path => !/\.[cm]?tsx?$/.test(path) && ts.sys.fileExists(path),
};

/** The file that a bundler for browsers would take. Null is a module that is to be left empty. */
export function resolveForBrowser(
  specifier: string,
  importer: string,
  isEsModule: boolean,
): string | null | undefined {
  const find = (name: string, from: string): string | undefined => {
    const mode = isEsModule ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
    const found = ts.resolveModuleName(name, from, OPTIONS, HOST, undefined, undefined, mode);
    return found.resolvedModule && resolve(found.resolvedModule.resolvedFileName);
  };
  const own = replacementsFor(importer);
  const renamed = specifier.startsWith('.') ? undefined : own.names.get(specifier);
  if (renamed !== undefined) return renamed === false ? null : find(renamed, own.manifest);

  const path = find(specifier, importer);
  if (path === undefined) return undefined;
  const { names, manifest } = replacementsFor(path);
  for (const [name, replacement] of names) {
    if (!name.startsWith('.') || find(name, manifest) !== path) continue;
    return replacement === false ? null : find(replacement, manifest);
  }
  return path;
}

/** The `browser` field of the package that a file is in. */
function replacementsFor(path: string): { manifest: string; names: Map<string, string | false> } {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (!existsSync(manifest)) continue;
    const { name, browser = {}, main = 'index.js' } = JSON.parse(readFileSync(manifest, 'utf8'));
    if (!name) continue;
    const field = typeof browser === 'string' ? { [`./${main}`]: `./${browser}` } : browser;
    return { manifest, names: new Map(Object.entries(field || {})) };
  }
  return { manifest: path, names: new Map() };
}
