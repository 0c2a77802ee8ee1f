import { classHighlighter, highlightCode } from '@lezer/highlight';

import { element } from '../../lab/widgets/dom';
import { loadLanguage } from './languages';

const MAX_CHARACTERS = 20_000;

/** Colours a `<code class="language-…">` as the editor would. */
export async function highlight(block: HTMLElement): Promise<void> {
  const code = block.textContent;
  const support = await loadLanguage(block.classList[0].replace('language-', ''));
  if (!support || code.length > MAX_CHARACTERS) return;
  block.replaceChildren();
  highlightCode(
    code,
    support.language.parser.parse(code),
    classHighlighter,
    (text, classes) => block.append(classes ? element('span', classes, text) : text),
    () => block.append('\n'),
  );
}
