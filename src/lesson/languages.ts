import { dig } from './json';
import type { Language, NotebookJson } from './model';

const ALIASES: readonly (readonly [RegExp, Language])[] = [
  [/^(typescript|ts|tslang)$/, 'typescript'],
  [/^(javascript|js)$/, 'javascript'],
  [/^i?python[\d.]*$/, 'python'],
  [/^i?r$/, 'r'],
];

/** The language behind a kernel's name or its `language` field. */
export function languageNamed(name: unknown): Language | undefined {
  if (typeof name !== 'string') return undefined;
  return ALIASES.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];
}

export function kernelLanguage({ metadata }: NotebookJson): Language | undefined {
  return (
    languageNamed(dig(metadata, 'kernelspec', 'language')) ??
    languageNamed(dig(metadata, 'kernelspec', 'name')) ??
    languageNamed(dig(metadata, 'language_info', 'name'))
  );
}
