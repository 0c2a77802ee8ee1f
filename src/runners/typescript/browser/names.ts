/** What the compiler, the worker and the site's builder agree on. */

/** Stands in for `import(…)`. It is as long as the keyword, so that source maps stay true. */
export const IMPORT = '$mport';
export const IMPORT_META = '$etudeMeta';
/** The function to which a class hands a reader of its `#fields`. */
export const EXPOSE = '$etudePrivate';
/** The global by which the bundle of Node's modules gives itself to the worker. */
export const HANDOVER = '$etudeNode';
/** Ends the worker's address when Node's modules are likely to be wanted. */
export const PRELOAD = '#node';

/** Those of Node's modules that a browser has a stand-in for. */
export const BUILT_INS = [
  'assert',
  'assert/strict',
  'buffer',
  'events',
  'fs',
  'fs/promises',
  'os',
  'path',
  'path/posix',
  'perf_hooks',
  'process',
  'readline',
  'readline/promises',
  'stream',
  'stream/promises',
  'string_decoder',
  'timers',
  'timers/promises',
  'url',
  'util',
] as const;
export type BuiltIn = (typeof BUILT_INS)[number];

export const PACKAGES_FILE = 'packages.json';

/** The npm packages of a site, as CommonJS. */
export interface Packages {
  /** From what a lesson imports to a key of `modules`. */
  readonly entries: Record<string, string>;
  readonly modules: Record<string, PackageModule>;
}

export interface PackageModule {
  readonly code: string;
  /** From what it requires to a key of `modules`. Null is an empty module. */
  readonly links: Record<string, string | null>;
}

/** The ways in which an import may spell a local file, as a bundler would accept them. */
export function spellingsOf(path: string): string[] {
  const endings = ['.ts', '.js', '.mts', '.mjs', '.json', '/index.ts', '/index.js'];
  return [path, path.replace(/\.([cm]?)js$/, '.$1ts'), ...endings.map(ending => path + ending)];
}
