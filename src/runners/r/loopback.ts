import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';

import type { DataFolder } from '../process/data-folder';
import type { Launch } from '../process/process-session';
import { spawning } from '../process/spawn';
import { R_VARIABLES } from './program';

/** Starts R with a port of this machine as its channel, which works on every system. */
export function overLoopback(command: readonly string[], data: DataFolder | undefined): Launch {
  return async scratch => {
    // Any account may connect to a port.
    const password = crypto.randomUUID();
    const callers = new Set<Socket>();
    const server = createServer({ noDelay: true }, socket => {
      callers.add(socket.on('error', () => undefined));
      const listen = (): void => {
        const said = socket.read(password.length) as Buffer | null;
        if (!said) return;
        socket.off('readable', listen);
        if (said.toString() === password) server.emit('runner', socket);
      };
      socket.on('readable', listen);
    });
    try {
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const connected = once(server, 'runner') as Promise<[Socket]>;
      const [program, ...args] = [...command, String((server.address() as AddressInfo).port)];
      const variables = { ...R_VARIABLES, ETUDE_PASSWORD: password };
      const launched = await spawning(program, args, data, variables)(scratch);
      scratch.adopt(launched.pid);
      const [channel] = await Promise.race([connected, launched.ended.then(() => [])]);
      if (!channel) return launched;
      callers.delete(channel);
      launched.channel.destroy();
      return { ...launched, channel };
    } finally {
      server.close();
      for (const socket of callers) socket.destroy();
    }
  };
}
