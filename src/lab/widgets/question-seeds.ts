import { fingerprint } from '../../lesson';

const SALT_KEY = 'jupyterlab-etude:order';

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 31);
}

/**
 * The order of choices until an answer stores it. It differs between learners, and stays the
 * same on reopening without opening having to change the file.
 */
export function firstOrder(cellId: string): number {
  try {
    if (!localStorage.getItem(SALT_KEY)) localStorage.setItem(SALT_KEY, String(randomSeed()));
    return fingerprint(`${localStorage.getItem(SALT_KEY)} ${cellId}`);
  } catch {
    return fingerprint(cellId);
  }
}
