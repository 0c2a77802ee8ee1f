import { german } from './de';
import { spanish } from './es';

export const TRANSLATIONS = new Map([
  ['de', german],
  ['es', spanish],
]);

interface Translation {
  readonly language: string;
  readonly sentences: Readonly<Record<string, string | undefined>>;
}

const made = new Map<string, Translation>();

/** For a locale such as `de`, `de-AT` or `es_MX`. Nothing where feedback stays English. */
export function translationFor(locale: string): Translation | undefined {
  const [language] = locale.toLowerCase().split(/[-_]/);
  const make = TRANSLATIONS.get(language);
  if (make && !made.has(language)) made.set(language, { language, sentences: make() });
  return made.get(language);
}
