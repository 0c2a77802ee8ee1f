import type { ITranslator, TranslationBundle } from '@jupyterlab/translation';

import { bundleFor } from './bundle';

export function loadTranslations(translator: ITranslator): TranslationBundle {
  return bundleFor(translator.languageCode, translator.load('jupyterlab_etude'));
}
