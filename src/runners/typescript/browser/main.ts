/** The worker in which one attempt's TypeScript or JavaScript runs. */
import { inspect } from 'node-inspect-extracted';

import { WorkerPort } from '../../browser/port';
import type { Realm } from '../cells/realm';
import { Guest } from '../guest/guest';
import type { ToGuest } from '../wire';
import { catchStrayErrors, guard, trackCallbacks, watchForHang } from './event-loop';
import { PRELOAD } from './names';
import { privateFields } from './private-fields';
import { WorkerRealm } from './realm';
import { holdTimers, releaseTimers, Timeout } from './timers';

/** Leaves the guest's loop when it would wait for a command, which needs no blocking. */
const IDLE = Symbol('No command has come');

async function main(): Promise<never> {
  const port = await WorkerPort.open<ToGuest>();
  const preloads = location.hash === PRELOAD;
  const unanswered = new Set<number>();
  let hasCommand = false;
  let realm!: WorkerRealm;

  catchStrayErrors();
  const guest = new Guest({
    send(message) {
      if ('call' in message) unanswered.add(message.call);
      port.send(message);
    },
    receive() {
      if (!unanswered.size && !hasCommand) throw IDLE;
      hasCommand = false;
      const message = port.receive();
      if (message.type === 'answer') unanswered.delete(message.call);
      return message;
    },
    createRealm: host =>
      (realm = new WorkerRealm({ ...host, folder: port.folders.lesson }, port)) as unknown as Realm,
    inspect: value => inspect(value, { depth: 8, breakLength: Infinity }),
    isTimer: value => value instanceof Timeout,
    privateFields,
    guard,
    trackCallbacks,
  });
  port.files = {
    list: () => realm.library.loadedNode?.files.list() ?? [],
    add: entries => realm.library.node.files.add(entries),
  };
  if (preloads) void realm.library.node;

  for (;;) {
    await port.arrival();
    hasCommand = true;
    releaseTimers();
    const stopWatching = watchForHang(() => port.send({ type: 'hang' }));
    const reason: unknown = await guest.serve().catch((error: unknown) => error);
    if (reason !== IDLE) port.exit(1);
    stopWatching();
    holdTimers();
  }
}

void main();
