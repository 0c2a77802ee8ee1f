/** Keeps the source of question cells, and so their answers, from a learner. */
import { CellSearchProvider, MarkdownCell, type Cell } from '@jupyterlab/cells';

import { override } from '../override';

const VEILED = 'etude-mod-veiled';

const questions = new WeakSet<Cell>();

export function isVeiled(cell: Cell): boolean {
  return cell.hasClass(VEILED);
}

/** Also for a cell that has no DOM yet. Returns whether it came to be, or stopped being, one. */
export function markQuestion(cell: Cell, isQuestion: boolean, forLearner: boolean): boolean {
  const changed = questions.has(cell) !== isQuestion;
  if (isQuestion) questions.add(cell);
  else questions.delete(cell);
  cell.toggleClass(VEILED, isQuestion && forLearner);
  return changed;
}

/** On the prototypes, since concealment puts the same names on a cell and takes them off again. */
export function guardQuestionSources(): void {
  const markdown = MarkdownCell.prototype;
  const isQuestion = (cell: Cell): boolean => questions.has(cell);
  const isSearchVeiled = (search: object): boolean => isVeiled((search as { cell: Cell }).cell);
  answerWith(CellSearchProvider.prototype, 'isActive', isSearchVeiled, false);
  answerWith(markdown, 'headings', isQuestion, []);
  answerWith(markdown, 'headingsResolved', isQuestion, true);
  const { getHeadings } = markdown;
  override(markdown, 'getHeadings', {
    writable: true,
    async value(this: MarkdownCell) {
      return isQuestion(this) ? [] : getHeadings.call(this);
    },
  });
}

/** Has a getter give `value` wherever `applies`, and leaves it as it was elsewhere. */
function answerWith<Target extends object, Name extends keyof Target>(
  prototype: Target,
  name: Name,
  applies: (instance: Target) => boolean,
  value: Target[Name],
): void {
  const own = Object.getOwnPropertyDescriptor(prototype, name);
  const before = Object.create(Object.getPrototypeOf(prototype), own ? { [name]: own } : {});
  override(prototype, name, {
    get(this: Target) {
      return applies(this) ? value : Reflect.get(before, name, this);
    },
  });
}
