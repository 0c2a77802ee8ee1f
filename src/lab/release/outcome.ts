/** The dialogs that follow a release. Each resolves with whether the teacher takes its next step. */
import { Dialog, showDialog } from '@jupyterlab/apputils';
import type { TranslationBundle } from '@jupyterlab/translation';
import { Widget } from '@lumino/widgets';

import type { LessonReport } from '../../engine/testing/report';
import type { ReleaseNote } from '../../lesson';
import { groupNotes } from '../../lesson/release/topics';
import { entriesOf } from '../testing/entries';
import { element } from '../widgets/dom';
import { headings } from './wording';

const MAX_LISTED = 30;

export function showNotes(
  path: string,
  notes: readonly ReleaseNote[],
  report: LessonReport,
  trans: TranslationBundle,
): Promise<boolean> {
  const words = headings(trans);
  const groups = groupNotes(notes).map(({ topic, isWarning, files, cells }) => {
    const more = files.length - MAX_LISTED;
    const items = [
      ...cells.map(({ label, cell }) => trans.__('%1 (cell %2)', label, cell.cellNumber)),
      ...files.slice(0, MAX_LISTED),
      ...(more > 0 ? [trans._n('There is %1 more.', 'There are %1 more.', more)] : []),
    ];
    return group(words[topic], items, isWarning);
  });
  const warnings = entriesOf(report, trans).map(entry => entry.title);
  if (warnings.length) groups.push(group(trans.__('The test has warnings.'), warnings, true));
  const lead = element(
    'p',
    '',
    trans.__("The learners' copy is %1. Hand out its whole folder.", path),
  );
  return tell(trans.__('Lesson Released'), [lead, ...groups], trans.__('Open the Copy'), trans);
}

export function showFailure(report: LessonReport, trans: TranslationBundle): Promise<boolean> {
  const faults = entriesOf(report, trans).filter(entry => entry.severity === 'error');
  const lead = trans.__('The lesson does not pass its test.');
  const body = [
    group(
      lead,
      faults.map(entry => entry.title),
      true,
    ),
  ];
  return tell(trans.__('Nothing Was Released'), body, trans.__('Show the Test'), trans);
}

export function showRefusal(
  { message, detail }: { readonly message: string; readonly detail?: string },
  trans: TranslationBundle,
): Promise<boolean> {
  const body = [element('p', '', message), ...(detail ? [element('pre', '', detail)] : [])];
  return tell(trans.__('Nothing Was Released'), body, trans.__('Back'), trans);
}

function group(heading: string, items: readonly string[], isWarning: boolean): HTMLElement {
  const list = element('ul', '', ...items.map(item => element('li', '', item)));
  const node = element('div', 'etude-Release-note', element('p', '', heading), list);
  node.classList.toggle('etude-mod-warning', isWarning);
  return node;
}

async function tell(
  title: string,
  content: readonly Node[],
  next: string,
  trans: TranslationBundle,
): Promise<boolean> {
  const node = element('div', 'etude-Release', ...content);
  // So that the keyboard can scroll it.
  node.tabIndex = 0;
  const buttons = [
    Dialog.cancelButton({ label: trans.__('Close') }),
    Dialog.okButton({ label: next }),
  ];
  return (await showDialog({ title, body: new Widget({ node }), buttons })).button.accept;
}
