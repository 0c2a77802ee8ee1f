import type { ISessionContext } from '@jupyterlab/apputils';
import { signalToPromise } from '@jupyterlab/coreutils';
import type { Kernel } from '@jupyterlab/services';

const PREFERENCE_WAIT_MS = 3000;
const START_WAIT_MS = 60_000;

/**
 * Waits for the notebook's kernel, starting it if need be. Not `sessionContext.ready`, which
 * never resolves when the notebook names a kernel that is not installed.
 */
export async function awaitKernel(
  sessionContext: ISessionContext,
): Promise<Kernel.IKernelConnection | undefined> {
  const kernel = (): Kernel.IKernelConnection | undefined =>
    sessionContext.session?.kernel ?? undefined;
  try {
    // The cells are on screen a moment before Jupyter reads which kernel they ask for.
    if (!sessionContext.isReady && !sessionContext.kernelPreference.name) {
      await signalToPromise(sessionContext.kernelPreferenceChanged, PREFERENCE_WAIT_MS);
    }
    await sessionContext.initialize();
    if (sessionContext.hasNoKernel) await sessionContext.startKernel();
    else if (!kernel()) await signalToPromise(sessionContext.kernelChanged, START_WAIT_MS);
  } catch (error) {
    console.warn('Etude found no kernel to run on.', error);
  }
  return kernel();
}
