/** The page's side of the runtime. The engine itself is in a worker. */
import type { Reply } from '../../engine/messages';
import { Connection } from './connection';
import type { Runtime, RuntimeIo, RuntimeOptions } from './model';
import { refuse, type Job, type JobResult } from './protocol';

export type * from './model';

export function startRuntime(options: RuntimeOptions): Runtime {
  let connection: Connection | undefined;
  let disposed = false;

  const carryOut = async (job: Job, io: RuntimeIo): Promise<JobResult> => {
    if (disposed) return refuse(job, 'This lesson has been closed.', event => io.emit(event));
    if (!connection || connection.closed) connection = new Connection(options);
    return connection.carryOut(job, io);
  };
  return {
    serve: (request, io) => carryOut({ kind: 'serve', request }, io) as Promise<Reply>,
    execute: (code, language, io) =>
      carryOut({ kind: 'execute', code, language }, io) as Promise<'ok' | 'error'>,
    stop: () => connection?.stop(),
    dispose: () => {
      disposed = true;
      connection?.close('This lesson has been closed.');
    },
  };
}
