import type { ISessionContext } from '@jupyterlab/apputils';
import type { CodeCell } from '@jupyterlab/cells';
import type { Kernel, KernelMessage } from '@jupyterlab/services';
import { PromiseDelegate } from '@lumino/coreutils';

import type { Request, Result } from '../../engine/messages';
import {
  replyIn,
  routeThrough,
  send,
  stateIn,
  withdraw,
  type Future,
  type Route,
} from './kernel-client';
import { awaitKernel } from './kernel-start';
import { relayFault, type RelayFault } from './relay-faults';

/** Why there is no result. */
export type Mishap =
  | { readonly kind: 'no-kernel' | 'unsupported-kernel' | 'lost' | 'skipped' | 'stopped' }
  | { readonly kind: 'refused'; readonly reason?: string }
  | RelayFault;

export type Outcome = (
  | Mishap
  | {
      readonly kind: 'result';
      readonly result: Omit<Result, 'outputs'>;
      readonly count: number | null;
    }
) & { readonly message?: KernelMessage.IExecuteReplyMsg };

/** One request on its way through the kernel, with its output going to a cell. */
export class Execution {
  readonly outcome: Promise<Outcome>;
  activity: 'waiting' | 'running' = 'waiting';
  wasStopped = false;
  private readonly withdrawn = new PromiseDelegate<Outcome>();
  private sent?: { readonly kernel: Kernel.IKernelConnection; readonly future: Future };

  constructor(
    private readonly sessionContext: ISessionContext,
    cell: CodeCell,
    request: Request,
    private readonly onStart: () => void,
  ) {
    this.outcome = Promise.race([this.withdrawn.promise, this.perform(cell, request)]);
  }

  stop(): void {
    this.wasStopped = true;
    if (this.activity === 'running') {
      void this.sent!.kernel.interrupt();
      return;
    }
    this.withdrawn.resolve({ kind: 'stopped' });
    if (this.sent) withdraw(this.sent.kernel, this.sent.future);
  }

  private async perform(cell: CodeCell, request: Request): Promise<Outcome> {
    // With a kernel at hand nothing is awaited before sending, so Run All keeps its order.
    const kernel = this.sessionContext.session?.kernel ?? (await awaitKernel(this.sessionContext));
    if (this.wasStopped || cell.isDisposed) return { kind: 'stopped' };
    if (!kernel || kernel.status === 'dead') return { kind: 'no-kernel' };
    const route = routeThrough(kernel, this.sessionContext.specsManager);
    if (!route) return { kind: 'unsupported-kernel' };

    const future = send(kernel, route, request);
    this.sent = { kernel, future };
    cell.model.sharedModel.transact(() => cell.model.clearExecution(), false);
    cell.outputHidden = false;
    cell.outputArea.future = future;
    cell.model.executionState = 'running';
    future.registerMessageHook(message => {
      if (stateIn(message) === 'busy') {
        this.activity = 'running';
        this.onStart();
      }
      // IPython gives an exercise no number, and repeats that of the last plain cell.
      if (route === 'relay' && message.header.msg_type === 'execute_result') {
        Object.assign(message.content, { execution_count: null });
      }
      return true;
    });
    const message = await future.done.catch(() => undefined);
    removeOpenPrompt(cell);
    return message ? { ...(await outcomeOf(message, kernel, route)), message } : { kind: 'lost' };
  }
}

/** After Stop, Jupyter would leave an input box that nothing listens to. */
function removeOpenPrompt(cell: CodeCell): void {
  if (cell.isDisposed) return;
  cell.outputArea.widgets
    .find(
      one =>
        one.hasClass('jp-OutputArea-stdin-item') && !one.hasClass('jp-OutputArea-stdin-hiding'),
    )
    ?.dispose();
}

async function outcomeOf(
  message: KernelMessage.IExecuteReplyMsg,
  kernel: Kernel.IKernelConnection,
  route: Route,
): Promise<Outcome> {
  // The protocol has it as "aborted" and JupyterLab's types as "abort".
  if (message.content.status.startsWith('abort')) return { kind: 'skipped' };
  const reply = replyIn(message);
  if (reply?.result) {
    const count = route === 'direct' ? message.content.execution_count : null;
    return { kind: 'result', result: reply.result, count };
  }
  if (route === 'direct') return { kind: 'refused', reason: reply?.refusal };
  // An engine of this page's version refuses nothing that the page sends.
  return reply ? { kind: 'other-version' } : relayFault(kernel, message);
}
