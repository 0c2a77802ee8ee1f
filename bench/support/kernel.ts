import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Dealer, Subscriber } from 'zeromq';

import { PROTOCOL_VERSION, type Reply } from '../../src/engine/messages';
import { Codec, type Message } from '../../src/kernel/wire/codec';
import { RELAY_EXPRESSIONS } from '../../src/lab/running/kernel-client';
import type { Exercise } from '../../src/lesson';

const COMMANDS = {
  tslang: ['python', '-m', 'jupyterlab_etude.kernel'],
  ipykernel: ['python', '-m', 'ipykernel_launcher', '-f'],
  irkernel: ['R', '--no-echo', '-e', 'IRkernel::main()', '--args'],
};
const CHANNELS = ['shell', 'iopub', 'stdin', 'control', 'hb'];

/** A real kernel, spoken to over its sockets as a Jupyter server does. */
export class Kernel {
  private readonly codec = new Codec('bench', 'hmac-sha256');
  private readonly shell = new Dealer({ linger: 0, reconnectInterval: 5 });
  private readonly iopub = new Subscriber({ linger: 0, reconnectInterval: 5 });
  readonly folder = mkdtempSync(join(tmpdir(), 'bench-'));
  process!: ChildProcess;
  /** From starting the process to its first reply. */
  startMilliseconds = 0;

  private constructor(readonly name: keyof typeof COMMANDS) {}

  static async start(name: keyof typeof COMMANDS, env: NodeJS.ProcessEnv = {}): Promise<Kernel> {
    const kernel = new Kernel(name);
    await kernel.connect(env);
    return kernel;
  }

  /** Resolves when the reply and all output are in. */
  async execute(
    code: string,
    metadata: object = {},
    more: object = {},
  ): Promise<Message['content']> {
    const content = { code, silent: false, store_history: true, allow_stdin: false, ...more };
    const id = await this.send('execute_request', content, metadata);
    const [reply] = await Promise.all([
      this.receive(this.shell, message => message.parent.msg_id === id),
      this.receive(
        this.iopub,
        message => message.parent.msg_id === id && message.content.execution_state === 'idle',
      ),
    ]);
    if (reply.content.status !== 'ok') throw new Error(JSON.stringify(reply.content));
    return reply.content;
  }

  async request(action: string, exercise: Exercise, code?: string): Promise<Reply> {
    const etude = { protocol: PROTOCOL_VERSION, action, exercise, code };
    const more = this.name === 'ipykernel' ? { user_expressions: RELAY_EXPRESSIONS } : {};
    const { payload } = await this.execute('', { etude }, more);
    return (payload as Reply[])[0];
  }

  /** Throws unless the verdict is the expected one, so that no failure is timed as a success. */
  async submit(exercise: Exercise, code: string, status = 'correct'): Promise<string> {
    const reply = await this.request('submit', exercise, code);
    if (reply.result?.status !== status) throw new Error(JSON.stringify(reply));
    return reply.result.feedback?.message ?? '';
  }

  async stop(): Promise<void> {
    this.shell.close();
    this.iopub.close();
    this.process.kill();
    await once(this.process, 'exit');
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async connect(env: NodeJS.ProcessEnv): Promise<void> {
    const ports = await freePorts(CHANNELS.length);
    const file = join(this.folder, 'connection.json');
    const named = Object.fromEntries(CHANNELS.map((name, at) => [`${name}_port`, ports[at]]));
    const signing = { key: 'bench', signature_scheme: 'hmac-sha256' };
    writeFileSync(
      file,
      JSON.stringify({ ...named, ...signing, ip: '127.0.0.1', transport: 'tcp' }),
    );

    const began = performance.now();
    const [program, ...args] = COMMANDS[this.name];
    this.process = spawn(program, [...args, file], {
      cwd: this.folder,
      env: { ...process.env, ...env },
      stdio: 'ignore',
    });
    this.shell.connect(`tcp://127.0.0.1:${ports[0]}`);
    this.iopub.connect(`tcp://127.0.0.1:${ports[1]}`);
    this.iopub.subscribe();
    await this.send('kernel_info_request', {});
    await this.receive(this.shell, () => true);
    this.startMilliseconds = performance.now() - began;
    await new Promise(resolve => setTimeout(resolve, 1000));
  }

  private async send(type: string, content: object, metadata: object = {}): Promise<string> {
    const id = randomUUID();
    await this.shell.send(this.codec.encode([], { id, type, content, metadata }));
    return id;
  }

  private async receive(
    socket: Dealer | Subscriber,
    wanted: (message: Message) => boolean,
  ): Promise<Message> {
    for (;;) {
      const message = this.codec.decode(await socket.receive());
      if (wanted(message)) return message;
    }
  }
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map(server => once(server, 'listening')));
  const ports = servers.map(server => (server.address() as AddressInfo).port);
  await Promise.all(servers.map(server => once(server.close(), 'close')));
  return ports;
}
