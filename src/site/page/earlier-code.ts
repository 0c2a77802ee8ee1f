import { Widget } from '@lumino/widgets';

import { element } from '../../lab/widgets/dom';
import type { Exercise } from '../../lesson';
import { highlight } from './highlight';
import type { Page } from './page';

/** The setup and the earlier answers that a learner would see above the exercise in a notebook. */
export class EarlierCode extends Widget {
  private readonly blocks = element('div', '');

  constructor(private readonly page: Page<Exercise>) {
    super({ tag: 'details' });
    this.addClass('etude-Earlier');
    this.setHidden(!page.data.inSight.length);
    const summary = element('summary', '', page.host.trans.__('Code that runs before yours'));
    this.node.append(summary, this.blocks);
    this.node.addEventListener('toggle', () => this.refresh());
    page.onSavedElsewhere(() => this.refresh());
  }

  private refresh(): void {
    if (!this.node.hasAttribute('open')) return;
    const { data, store } = this.page;
    const codes = store
      .withAnswers(data.task)
      .chain.filter(({ cellId, code }) => data.inSight.includes(cellId) && code.trim())
      .map(({ language, code }) => element('code', `language-${language}`, code));
    this.blocks.replaceChildren(...codes.map(code => element('pre', '', code)));
    for (const code of codes) void highlight(code);
  }
}
