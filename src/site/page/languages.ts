import type { LanguageSupport } from '@codemirror/language';

import { languageNamed } from '../../lesson';

/** Undefined for a language that has no colours here, and where they cannot be loaded. */
export async function loadLanguage(name: string): Promise<LanguageSupport | undefined> {
  const language = name === 'py' ? 'python' : languageNamed(name);
  try {
    if (language === 'python') return (await import('@codemirror/lang-python')).python();
    if (language !== 'typescript' && language !== 'javascript') return undefined;
    const { javascript } = await import('@codemirror/lang-javascript');
    return javascript({ typescript: language === 'typescript' });
  } catch {
    return undefined;
  }
}
