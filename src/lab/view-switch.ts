import type { TranslationBundle } from '@jupyterlab/translation';
import { Switch } from '@jupyterlab/ui-components';
import type { Widget } from '@lumino/widgets';

import type { LessonDocument } from './document/lesson-document';

/** The toolbar's switch between the two views, hidden where there is only one. */
export function viewSwitch(document: LessonDocument, trans: TranslationBundle): Widget {
  const toggle = new Switch();
  toggle.addClass('etude-ViewSwitch');
  toggle.label = trans.__('Author view');
  toggle.caption = trans.__('Show the hints, solutions and checks of this lesson');

  const update = (): void => {
    toggle.setHidden(!document.hasAuthorView);
    toggle.value = document.view === 'author';
  };
  update();
  document.changed.connect(update, toggle);
  toggle.valueChanged.connect(() => {
    const view = toggle.value ? 'author' : 'learner';
    if (view !== document.view) document.view = view;
  });
  return toggle;
}
