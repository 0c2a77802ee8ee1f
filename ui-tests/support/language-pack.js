// A server of its own, so that no other test meets a JupyterLab in German.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { serve } from './server';

const [PACK, VERSION] = ['jupyterlab-language-pack-de-DE', '4.5.post3'];
const FOLDER = path.resolve(__dirname, `../../node_modules/.cache/${PACK}-${VERSION}`);

export function serveInGerman() {
  if (!existsSync(FOLDER)) {
    const unfinished = `${FOLDER}-${process.pid}`;
    const options = ['--quiet', '--no-deps', `--target=${unfinished}`];
    execFileSync('uv', ['pip', 'install', ...options, `${PACK}==${VERSION}`]);
    renameSync(unfinished, FOLDER);
  }
  const home = mkdtempSync(path.join(tmpdir(), 'etude-ui-'));
  cpSync(process.env.ETUDE_TEST_DATA, path.join(home, 'data'), { recursive: true });
  const settings = path.join(home, 'config/lab/user-settings/@jupyterlab/translation-extension');
  mkdirSync(settings, { recursive: true });
  writeFileSync(path.join(settings, 'plugin.jupyterlab-settings'), '{ "locale": "de_DE" }');
  return serve(home, [FOLDER]);
}
