import { Dialog } from '@jupyterlab/apputils';
import type { TranslationBundle } from '@jupyterlab/translation';
import { Widget } from '@lumino/widgets';

import type { TestProgress } from '../../engine/testing/report';
import type { Call } from '../server';
import { element } from '../widgets/dom';

/** Shows the progress of some work. Undefined if the teacher cancels it. */
export async function whileWaiting<Result>(
  work: (call: Omit<Call<TestProgress>, 'settings'>) => Promise<Result>,
  trans: TranslationBundle,
): Promise<Result | undefined> {
  const status = element('p', '', trans.__('Testing the lesson…'));
  status.role = 'status';
  const dialog = new Dialog({
    title: trans.__('Release Lesson'),
    body: new Widget({ node: element('div', 'etude-Release', status) }),
    buttons: [Dialog.cancelButton()],
    // Or a stray click beside it would end the work.
    hasClose: false,
  });
  const controller = new AbortController();
  const { signal } = controller;
  const closed = dialog.launch().then(() => controller.abort());
  // The test goes through the exercises, and then the release does.
  let rounds = 0;
  const onProgress = ({ label, done, total }: TestProgress): void => {
    if (!done) rounds++;
    status.textContent =
      rounds > 1
        ? trans.__('Preparing “%1” (%2 of %3)…', label, done + 1, total)
        : trans.__('Testing “%1” (%2 of %3)…', label, done + 1, total);
  };
  try {
    return await work({ signal, onProgress });
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  } finally {
    dialog.reject();
    await closed;
  }
}
