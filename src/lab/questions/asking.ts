import type { ISessionContext } from '@jupyterlab/apputils';

import { PROTOCOL_VERSION, type QuestionReply, type QuestionRequest } from '../../engine/messages';
import type { Exercise } from '../../lesson';
import type { Mishap } from '../running/execution';
import { replyIn, routeThrough, send } from '../running/kernel-client';
import { awaitKernel } from '../running/kernel-start';
import { relayFault } from '../running/relay-faults';

/** Has the engine draw or judge a code cell's question. */
export async function askKernel(
  sessionContext: ISessionContext,
  exercise: Exercise,
  ask: QuestionRequest,
): Promise<QuestionReply | Mishap> {
  // With a kernel at hand nothing is awaited before sending, so Run All keeps its order.
  const kernel = sessionContext.session?.kernel ?? (await awaitKernel(sessionContext));
  if (!kernel || kernel.status === 'dead') return { kind: 'no-kernel' };
  const route = routeThrough(kernel, sessionContext.specsManager);
  if (!route) return { kind: 'unsupported-kernel' };

  const request = { protocol: PROTOCOL_VERSION, action: 'question', exercise, ask } as const;
  const message = await send(kernel, route, request).done.catch(() => undefined);
  if (!message) return { kind: 'lost' };
  if (message.content.status.startsWith('abort')) return { kind: 'skipped' };
  const reply = replyIn(message);
  if (reply?.question) return reply.question;
  if (route === 'direct') return { kind: 'refused', reason: reply?.refusal };
  return reply ? { kind: 'other-version' } : relayFault(kernel, message);
}
