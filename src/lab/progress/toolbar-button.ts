import { Widget } from '@lumino/widgets';

import type { OpenLesson } from '../open-lesson';
import { Button } from '../widgets/dom';
import { totalsOf } from './tasks';

/** Counts what is finished and opens the panel, for which Notebook 7 has no tab. */
export function progressButton(lesson: OpenLesson, onPress: () => void): Widget {
  const { trans } = lesson.services;
  const button = new Button(onPress);
  const item = new Widget();
  item.addClass('etude-ProgressButton');
  item.node.append(button.node);
  const update = (): void => {
    const { count, finished } = totalsOf(lesson.scoreboard.tasks);
    item.setHidden(count === 0);
    const label = trans.__('Progress: %1 of %2', finished, count);
    button.show(count ? { label, tooltip: trans.__('Show or hide your progress') } : undefined);
  };
  update();
  lesson.scoreboard.changed.connect(update, item);
  return item;
}
