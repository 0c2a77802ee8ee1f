import { Panel, PanelLayout, Widget } from '@lumino/widgets';

import type { Host } from './host';

/** Gives an element children that are told when they enter the page, which maths waits for. */
export function holder(node: HTMLElement, ...children: (Widget | HTMLElement)[]): Widget {
  const widget = new Widget({ node });
  const layout = (widget.layout = new PanelLayout());
  for (const child of children) {
    layout.addWidget(child instanceof Widget ? child : new Widget({ node: child }));
  }
  return widget;
}

/** Markdown, which appears once it is rendered. */
export class Prose extends Panel {
  constructor(host: Host, markdown: string, cellId: string) {
    super();
    this.addClass('etude-Question-prose');
    void host.render(markdown, 'markdown', cellId).then(rendered => {
      if (this.isDisposed) return rendered.dispose();
      rendered.addClass('etude-Prose');
      this.addWidget(rendered);
    });
  }
}

let count = 0;

export function uniqueId(): string {
  return `etude-question-${++count}`;
}
