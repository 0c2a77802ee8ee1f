import { writeSync } from 'node:fs';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { REPORT_FD, SLOTS, type Answer, type Command, type Report } from './protocol';

type Question =
  | { type: 'input'; prompt: string; password: boolean }
  | { type: 'transpile'; source: string; path: string };

// A cell may replace it.
const { stringify } = JSON;

/** The cell process's end of its pipes. Every call blocks, so it works from within a busy loop. */
export class KernelLink {
  private readonly shared = new Int32Array(new SharedArrayBuffer(8));
  private readonly answers = new MessageChannel();
  private questionCount = 0;

  constructor(receive: (command: Exclude<Command, Answer>) => void) {
    const watchdog = new Worker(join(__dirname, 'watchdog.js'), {
      workerData: { shared: this.shared, answers: this.answers.port1 },
      transferList: [this.answers.port1],
    });
    watchdog.on('message', (command: Exclude<Command, Answer>) => {
      if (command.type === 'interrupt') Atomics.add(this.shared, SLOTS.interruptsHandled, 1);
      receive(command);
    });
  }

  report(report: Report): void {
    // The first newline ends a line that an interrupt cut short.
    const bytes = Buffer.from(`\n${stringify(report)}\n`);
    for (let sent = 0; sent < bytes.length;) sent += writeSync(REPORT_FD, bytes, sent);
  }

  ask(question: Question): string {
    const id = ++this.questionCount;
    this.report({ ...question, question: id });
    for (;;) {
      const count = Atomics.load(this.shared, SLOTS.answers);
      const answer: Answer | undefined = receiveMessageOnPort(this.answers.port2)?.message;
      if (!answer) Atomics.wait(this.shared, SLOTS.answers, count);
      if (answer?.question !== id) continue;
      if (!answer.error) return answer.text ?? '';
      throw new (answer.error.name === 'SyntaxError' ? SyntaxError : Error)(answer.error.message);
    }
  }
}
