import { spawn, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import * as v from 'valibot';
import type { OutputEvent } from '../../engine/messages';
import { errorOutput } from '../../runners/typescript/cells/traceback';
import type { CompiledCell } from '../../runners/typescript/cells/types';
import type { RequestIo } from '../lesson-service';
import { COMMAND_FD, Report, REPORT_FD, type Command } from './protocol';
import { signalGroup } from './signal-group';

export type Outcome = Pick<Extract<Report, { type: 'done' }>, 'last' | 'names'>;

/** Runs plain cells in a child process, so that none of them can stall or end the kernel. */
export class CellProcess {
  /** Once it has, the variables are lost, and cells need a new process. */
  hasEnded = false;
  private readonly child: ChildProcess;
  /** By run. They are kept, since a timer may print long after its cell is done. */
  private readonly ios: RequestIo[] = [];
  private settle?: (outcome: Outcome) => void;

  constructor(
    folder: string,
    private readonly transpile: (source: string, path: string) => string,
  ) {
    // An interrupt unwinds callbacks without Node's bookkeeping, which this check takes as fatal.
    const args = ['--no-force-async-hooks-checks', join(__dirname, 'cells.js')];
    this.child = spawn(process.execPath, args, {
      cwd: folder,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'],
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    this.child.on('error', error => this.end(error.message));
    this.child.on('exit', (code, signal) => this.end(signal ?? `exit status ${code}`));
    // A broken pipe means that the process ended, which is reported above.
    this.child.stdio[COMMAND_FD]?.on('error', () => {});
    createInterface({ input: this.child.stdio[REPORT_FD] as Readable })
      .on('line', line => line && this.receive(line))
      .on('error', () => {});
    // Subprocesses and native code write to the real descriptors.
    for (const name of ['stdout', 'stderr'] as const) {
      this.child[name]?.setEncoding('utf8').on('data', (text: string) => {
        this.emit(this.run, { output_type: 'stream', name, text });
      });
    }
  }

  execute(cell: CompiledCell, io: RequestIo): Promise<Outcome> {
    this.ios.push(io);
    this.send({ type: 'run', run: this.run, cell });
    return new Promise(resolve => (this.settle = resolve));
  }

  interrupt(): void {
    this.send({ type: 'interrupt', run: this.run });
  }

  dispose(): void {
    if (!this.hasEnded && this.child.pid) signalGroup(this.child.pid, 'SIGKILL');
  }

  private get run(): number {
    return this.ios.length;
  }

  private send(command: Command): void {
    (this.child.stdio[COMMAND_FD] as Writable).write(`${JSON.stringify(command)}\n`);
  }

  private emit(run: number, event: OutputEvent): void {
    this.ios[run - 1]?.emit(event);
  }

  private receive(line: string): void {
    const report = parseReport(line);
    switch (report?.type) {
      case 'event':
        return this.emit(report.run, report.event);
      case 'done':
        if (report.run === this.run) this.finish(report);
        return;
      case 'input':
        return void this.answer(report.question, () => this.ask(report.prompt, report.password));
      case 'transpile':
        return void this.answer(report.question, () => this.transpile(report.source, report.path));
    }
  }

  private ask(prompt: string, password: boolean): Promise<string> {
    if (!this.settle) throw new Error('Input can be read only while a cell is running.');
    const ask = this.ios.at(-1)?.ask;
    if (!ask) throw new Error('This front end takes no input.');
    return ask(prompt, password);
  }

  private async answer(question: number, work: () => string | Promise<string>): Promise<void> {
    try {
      this.send({ type: 'answer', question, text: await work() });
    } catch (error) {
      const { name, message } = error as Error;
      this.send({ type: 'answer', question, error: { name, message } });
    }
  }

  private finish(outcome: Outcome): void {
    // What is waiting on the other pipes belongs before the reply.
    if (this.settle) setImmediate(this.settle, outcome);
    this.settle = undefined;
  }

  private end(cause: string): void {
    if (this.hasEnded) return;
    this.dispose();
    this.hasEnded = true;
    const message = `The process that runs cells ended (${cause}), and its variables are lost.`;
    const last = errorOutput('Crashed', `${message} Run the cells again.`, []);
    if (this.settle) this.finish({ last, names: [] });
    else this.emit(this.run, last);
  }
}

function parseReport(line: string): Report | undefined {
  try {
    return v.parse(Report, JSON.parse(line));
  } catch {
    return undefined;
  }
}
