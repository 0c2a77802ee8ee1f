/** The worker that holds a lesson's engine. No lesson code runs in it. */
import type { OutputEvent } from '../../engine/messages';
import { Raise } from '../../engine/states/signals';
import { OutputBatch } from './output-batch';
import { refuse, type FromEngine, type ToEngine } from './protocol';
import { provideRandomUuid } from './random-uuid';
import { NotLoaded, Service } from './service';

const post = (message: FromEngine): void => postMessage(message);
const prompts = new Map<number, (line: string | null) => void>();
const renewals: (() => void)[] = [];
const relay = {
  available: false,
  renew: (): Promise<void> =>
    new Promise(resolve => {
      if (renewals.push(resolve) === 1) post({ type: 'renew-relay' });
    }),
};
let service: Service;
let calls = 0;

provideRandomUuid();
onmessage = ({ data: message }: MessageEvent<ToEngine>) => {
  switch (message.type) {
    case 'configure':
      relay.available = message.configuration.relayed;
      service = new Service(message.configuration, relay);
      return;
    case 'job':
      return void carryOut(message);
    case 'line':
      prompts.get(message.call)?.(message.line);
      return void prompts.delete(message.call);
    case 'relay-renewed':
      relay.available = message.relayed;
      return renewals.splice(0).forEach(resolve => resolve());
    case 'stop':
      return service.stop();
  }
};

async function carryOut({ id, job, canAsk }: ToEngine & { type: 'job' }): Promise<void> {
  const outputs = new OutputBatch(events => post({ type: 'outputs', id, events }));
  const emit = (event: OutputEvent): void => outputs.add(event);
  const ask = async (prompt: string, password: boolean): Promise<string> => {
    const call = ++calls;
    outputs.flush();
    post({ type: 'ask', id, call, prompt, password });
    const line = await new Promise<string | null>(resolve => prompts.set(call, resolve));
    if (line === null) throw new Raise('EOFError', 'There is no more input.');
    return line;
  };
  let result;
  try {
    result = await service.carryOut(job, { emit, ask: canAsk ? ask : undefined });
  } catch (error) {
    if (error instanceof NotLoaded) {
      console.error(error.cause);
      return post({ type: 'broken' });
    }
    result = refuse(job, error instanceof Error ? error.message : String(error), emit);
  }
  outputs.flush();
  post({ type: 'done', id, result });
}
