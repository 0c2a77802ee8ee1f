import { constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import * as v from 'valibot';

import type { Ending } from '../../engine';
import { ForkingSession, ORPHANED } from '../process/forking-session';
import type { Codec } from '../process/frames';
import type { Launch, Launched } from '../process/process-session';
import type { Scratch } from '../process/scratch';
import { R_CODEC } from './codec';

const LEAVING = v.object({ type: v.literal('leaving'), status: v.number() });

/** A session with R, whose forks speak through named pipes. */
export class RSession extends ForkingSession {
  protected override get codec(): Codec {
    return R_CODEC;
  }

  override async forkInto(scratch: Scratch): Promise<Launched> {
    const pipes = join(scratch.path, 'pipes');
    const pid = await this.askForFork({ pipes, environment: scratch.environment });
    const open = (name: string, readable: boolean): Socket => {
      const { O_RDONLY, O_RDWR, O_NONBLOCK } = constants;
      // To open it for writing alone would fail until the fork has opened it too.
      const fd = openSync(join(pipes, name), (readable ? O_RDONLY : O_RDWR) | O_NONBLOCK);
      return new Socket({ fd, readable, writable: !readable });
    };
    const [stdout, stderr, channel] = ['stdout', 'stderr', 'out'].map(name => open(name, true));
    const commands = open('in', false);
    // R cannot wait for a fork while it waits for a command, so only the pipe tells of its end.
    const ended = new Promise<Ending>(resolve => channel.once('close', () => resolve(ORPHANED)));
    return { pid, channel, commands, stdout, stderr, ended };
  }

  protected override child(launch: Launch): ForkingSession {
    return new RSession(this.root, launch, this);
  }

  protected override receive(message: unknown): void {
    if (!v.is(LEAVING, message)) return super.receive(message);
    setImmediate(() => this.end({ cause: 'exit', status: message.status }));
  }
}
