/** `etude mock`: answers a JSON request on each line, until its client has gone. */
import { createInterface } from 'node:readline';

import { MockService } from '../course/testing/mock/service';

export async function serveMocks(): Promise<void> {
  const service = new MockService(__dirname);
  try {
    for await (const line of createInterface({ input: process.stdin })) {
      const reply = await service.answer(JSON.parse(line)).then(
        value => ({ value }),
        (error: unknown) => {
          if (error instanceof TypeError) return { misuse: error.message };
          throw error;
        },
      );
      process.stdout.write(`${JSON.stringify(reply)}\n`);
    }
  } finally {
    service.dispose();
    process.stdin.destroy();
  }
}
