/** The translations that ship with Etude. Nothing here needs JupyterLab at run time. */
import type { TranslationBundle } from '@jupyterlab/translation';

import { german } from './de';
import { spanish } from './es';
import { keyOf, type Texts } from './texts';

/** Functions, so that only the language in use is ever made. */
export const LANGUAGES = new Map([
  ['de', german],
  ['es', spanish],
]);

/**
 * For a code such as `de`, `de-AT` or `es_MX`; a language that Etude lacks gets English. Whatever
 * `pack` translates comes first.
 */
export function bundleFor(languageCode: string, pack?: TranslationBundle): TranslationBundle {
  const [language] = languageCode.toLowerCase().split(/[-_]/);
  const texts: Texts | undefined = LANGUAGES.get(language)?.();
  if (pack && !texts) return pack;
  const inLanguage = (value: unknown): unknown =>
    typeof value === 'number' && !Number.isInteger(value)
      ? value.toLocaleString(language, { maximumSignificantDigits: 15, useGrouping: false })
      : value;

  const translate = (
    context: string,
    text: string,
    plural: string,
    count: number,
    ...args: unknown[]
  ): string => {
    const values = plural ? [count, ...args] : args;
    const form = plural && count !== 1 ? 1 : 0;
    const english = filled([text, plural][form], values);
    // A bundle does not tell what it lacks: it answers in English.
    const packed = pack?.dcnpgettext('', context, text, plural, count, ...args) ?? english;
    const key = keyOf(context, text);
    if (packed !== english || !texts || !Object.hasOwn(texts, key)) return packed;
    const ours = texts[key];
    return filled(typeof ours === 'string' ? ours : ours[form], values.map(inLanguage));
  };

  const gettext = (text: string, ...args: unknown[]): string => translate('', text, '', 0, ...args);
  const pgettext = (context: string, text: string, ...args: unknown[]): string =>
    translate(context, text, '', 0, ...args);
  const ngettext: TranslationBundle['ngettext'] = (...args) => translate('', ...args);
  return {
    __: gettext,
    _n: ngettext,
    _p: pgettext,
    _np: translate,
    gettext,
    ngettext,
    pgettext,
    npgettext: translate,
    dcnpgettext: (_domain, ...args) => translate(...args),
  };
}

function filled(text: string, values: readonly unknown[]): string {
  return text.replace(/%(%|\d+)/g, (_, gap: string) =>
    gap === '%' ? '%' : String(values[Number(gap) - 1]),
  );
}
