import { Widget } from '@lumino/widgets';

import { element } from './dom';
import { icon } from './icons';

export interface AuthorNote {
  readonly severity: 'error' | 'warning' | 'info';
  /** Plain text. */
  readonly message: string;
}

/** A cell's role and what its author should know about it. */
export class AuthorNotes extends Widget {
  private shown = '';

  constructor() {
    super();
    this.addClass('etude-Notes');
  }

  display(role: string | undefined, notes: readonly AuthorNote[]): void {
    const key = JSON.stringify([role, notes]);
    if (key === this.shown) return;
    this.shown = key;
    const lines = notes.map(({ severity, message }) => {
      const line = element('p', 'etude-Note', icon(severity), message);
      line.dataset.type = severity;
      return line;
    });
    this.node.replaceChildren(...(role ? [badge(role)] : []), ...lines);
  }
}

function badge(tag: string): HTMLElement {
  const node = element('span', 'etude-Role', tag);
  node.dataset.role = tag.split(':')[0];
  return node;
}
