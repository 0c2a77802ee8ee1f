import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A folder that is removed after the test file's last test. */
export function temporaryFolder() {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'lesson-')));
  afterAll(() => rmSync(path, { recursive: true, force: true }));
  const write = (name, content) => {
    const file = join(path, name);
    mkdirSync(dirname(file), { recursive: true });
    const isJson = typeof content !== 'string' && !Buffer.isBuffer(content);
    writeFileSync(file, isJson ? JSON.stringify(content, null, 1) : content);
    return file;
  };
  return { path, write };
}
