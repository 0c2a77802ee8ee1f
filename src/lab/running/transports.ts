import type { ISessionContext } from '@jupyterlab/apputils';
import type { Kernel } from '@jupyterlab/services';

import { languageNamed, type Exercise } from '../../lesson';
import { routeThrough } from './kernel-client';
import { kernelTransport } from './kernel-transport';
import { ServerTransport } from './server-transport';
import type { Transport } from './transport';
import type { Turns } from './turns';

const beside = new WeakMap<Kernel.IKernelConnection, ServerTransport>();

/** Undefined with no kernel, and for an exercise that is in a language which Etude cannot tell. */
export function transportFor(
  sessionContext: ISessionContext,
  { options }: Exercise,
): Transport | undefined {
  const kernel = sessionContext.session?.kernel;
  if (!kernel) return undefined;
  const { specsManager } = sessionContext;
  const route = routeThrough(kernel, specsManager);
  if (route) return kernelTransport(kernel, route);
  const language = specsManager.specs?.kernelspecs[kernel.name]?.language ?? kernel.name;
  const isKnown = options.language !== undefined || languageNamed(language) === 'r';
  return isKnown ? serverTransport(sessionContext, kernel) : undefined;
}

/** The queue that plain cells share with exercises, where that is not the kernel's own. */
export function turnsIn(sessionContext: ISessionContext): Turns | undefined {
  const kernel = sessionContext.session?.kernel;
  if (!kernel || routeThrough(kernel, sessionContext.specsManager)) return undefined;
  return serverTransport(sessionContext, kernel).turns;
}

function serverTransport(
  sessionContext: ISessionContext,
  kernel: Kernel.IKernelConnection,
): ServerTransport {
  if (!beside.has(kernel)) beside.set(kernel, new ServerTransport(sessionContext, kernel));
  return beside.get(kernel)!;
}
