import type { ITranslator, TranslationBundle } from '@jupyterlab/translation';

export function loadTranslations(translator: ITranslator): TranslationBundle {
  return translator.load('jupyterlab_etude');
}
