const PATIENCE_MILLISECONDS = 10_000;

/**
 * Registers the service worker by which runners wait. Its scope is the runtime's folder, so it
 * never sees a page's requests. False where the browser allows none.
 */
export async function registerRelay(base: string): Promise<boolean> {
  const late = new Promise<false>(resolve => setTimeout(resolve, PATIENCE_MILLISECONDS, false));
  return Promise.race([register(base), late]).catch(() => false);
}

async function register(base: string): Promise<boolean> {
  const registration = await navigator.serviceWorker.register(`${base}relay.js`, { scope: base });
  const worker = registration.active ?? registration.waiting ?? registration.installing;
  while (worker && worker.state !== 'activated' && worker.state !== 'redundant') {
    await new Promise(resolve => worker.addEventListener('statechange', resolve, { once: true }));
  }
  return registration.active !== null;
}
