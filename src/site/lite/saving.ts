import type { JupyterFrontEnd, JupyterFrontEndPlugin } from '@jupyterlab/application';
import type { DocumentRegistry } from '@jupyterlab/docregistry';
import { INotebookTracker } from '@jupyterlab/notebook';
import type { Contents } from '@jupyterlab/services';

/** From a first change to its save, however long the typing goes on. */
const DELAY_MS = 400;

function keepSaved(context: DocumentRegistry.Context, contents: Contents.IManager): void {
  let timer: number | undefined;
  let saving = Promise.resolve();
  const save = (): void => {
    window.clearTimeout(timer);
    timer = undefined;
    // Jupyter tells the learner of a failure, and the next change tries again.
    saving = saving.then(() => (context.isDisposed ? undefined : context.save())).catch(() => {});
  };
  /** Another tab may have worked on the same lesson meanwhile. */
  const catchUp = async (): Promise<void> => {
    await saving;
    const { last_modified } = await contents.get(context.path, { content: false });
    const isNewer = last_modified > (context.contentsModel?.last_modified ?? last_modified);
    if (isNewer && timer === undefined && !context.model.dirty) await context.revert();
  };
  const onLeaving = (): void => {
    if (timer !== undefined) save();
  };
  const onReturning = (): void => void catchUp().catch(console.warn);

  // Jupyter calls the model clean after a save, though it changed while that was under way.
  let [isSaving, isBehind] = [false, false];
  context.saveState.connect((_, state) => (isSaving = state === 'started'));
  context.model.contentChanged.connect(() => {
    timer ??= window.setTimeout(() => {
      // What was only read from storage is not written back.
      if (context.model.dirty || isBehind) save();
      else timer = undefined;
      isBehind = false;
    }, DELAY_MS);
    isBehind ||= isSaving;
  });

  const listening = new AbortController();
  const { signal } = listening;
  document.addEventListener(
    'visibilitychange',
    () => (document.hidden ? onLeaving() : onReturning()),
    { signal },
  );
  window.addEventListener('beforeunload', onLeaving, { signal });
  context.disposed.connect(() => listening.abort());
}

function activate(app: JupyterFrontEnd, tracker: INotebookTracker): void {
  const kept = new WeakSet<DocumentRegistry.Context>();
  tracker.widgetAdded.connect(async (_, { context }) => {
    if (kept.has(context)) return;
    kept.add(context);
    await context.ready;
    keepSaved(context, app.serviceManager.contents);
  });
}

export const savingPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude-site:saving',
  description: 'Saves a notebook in the browser as soon as it changes.',
  autoStart: true,
  requires: [INotebookTracker],
  activate,
};
