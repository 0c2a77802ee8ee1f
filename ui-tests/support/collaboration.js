// jupyter-collaboration takes over every document, so it gets a folder and a server of its own.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { serve } from './server';

const REQUIREMENTS = path.join(__dirname, 'collaboration.txt');
const CACHE = path.resolve(__dirname, '../../node_modules/.cache');

export function serveWithCollaboration() {
  const packages = installed();
  const home = mkdtempSync(path.join(tmpdir(), 'etude-ui-'));
  const copy = (from, to) => cpSync(from, path.join(home, to), { recursive: true });
  copy(process.env.ETUDE_TEST_DATA, 'data');
  copy(path.join(packages, 'share/jupyter'), 'data');
  copy(path.join(packages, 'etc/jupyter'), 'config');
  return serve(home, [packages]);
}

/** Once for each Python and each set of requirements. */
function installed() {
  const ask = code => execFileSync('python', ['-c', code], { encoding: 'utf8' }).trim();
  const [python, version] = ask('import sys; print(sys.executable); print(sys.hexversion)').split(
    /\r?\n/,
  );
  const key = createHash('sha256').update(version).update(readFileSync(REQUIREMENTS)).digest('hex');
  const folder = path.join(CACHE, `collaboration-${key.slice(0, 12)}`);
  if (!existsSync(folder)) {
    const unfinished = `${folder}-${process.pid}`;
    const options = ['--quiet', '--no-deps', `--python=${python}`, `--target=${unfinished}`];
    execFileSync('uv', ['pip', 'install', ...options, `--requirement=${REQUIREMENTS}`]);
    renameSync(unfinished, folder);
  }
  return folder;
}
