import type { CodeCell } from '@jupyterlab/cells';
import type { Kernel, KernelMessage } from '@jupyterlab/services';

import { replyOf } from '../running/host-future';
import type { Turns } from '../running/turns';

type Executed = KernelMessage.IExecuteReplyMsg | void;

/** Has a plain cell go to its kernel once all that was started before it is done. */
export function executeInTurn(
  turns: Turns,
  cell: CodeCell,
  kernel: Kernel.IKernelConnection,
  execute: () => Promise<Executed>,
): Promise<Executed> {
  const { model } = cell;
  model.sharedModel.transact(() => model.clearExecution(), false);
  model.executionState = 'running';
  const mayFail = [model.getMetadata('tags')].flat().includes('raises-exception');
  return new Promise((resolve, reject) =>
    turns.add({
      async take() {
        const executed = cell.isDisposed ? Promise.resolve() : withAborts(kernel, cell, execute());
        executed.then(resolve, reject);
        const reply = await executed.catch(() => undefined);
        return !reply || reply.content.status === 'ok' || mayFail;
      },
      forgo() {
        if (!cell.isDisposed) model.executionState = 'idle';
        resolve(replyOf('abort'));
      },
    }),
  );
}

/** IRkernel aborts a request with no word that it is idle, for which Jupyter would wait for ever. */
function withAborts(
  kernel: Kernel.IKernelConnection,
  cell: CodeCell,
  executed: Promise<Executed>,
): Promise<Executed> {
  const id = cell.outputArea.future?.msg.header.msg_id;
  return new Promise<Executed>((resolve, reject) => {
    const look = (_: unknown, { msg }: Kernel.IAnyMessageArgs): void => {
      const reply = msg as KernelMessage.IExecuteReplyMsg;
      const isReply = reply.channel === 'shell' && reply.parent_header.msg_id === id;
      if (isReply && (reply.content.status as string) === 'aborted') resolve(reply);
    };
    kernel.anyMessage.connect(look);
    void executed.then(resolve, reject).then(() => kernel.anyMessage.disconnect(look));
  });
}
