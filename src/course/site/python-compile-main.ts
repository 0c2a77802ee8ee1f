/**
 * Adds bytecode to the wheels that its arguments name. Only the site's own Python can make that,
 * so this program lies beside Pyodide's files. No code of a wheel's is run.
 */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { loadPyodide, type PyodideAPI } from 'pyodide';

import { fileSystemOf } from '../../runners/python/browser/files';

const WHEEL = '/tmp/package.whl';

const own = (name: string): Buffer => readFileSync(new URL(name, import.meta.url));

async function restore(): Promise<PyodideAPI> {
  // The loader knows its files by their own names.
  const indexURL = mkdtempSync(join(tmpdir(), 'etude-pyodide-'));
  try {
    writeFileSync(join(indexURL, 'pyodide.asm.wasm'), gunzipSync(own('interpreter.bin')));
    writeFileSync(join(indexURL, 'pyodide.asm.mjs'), own('interpreter.js'));
    writeFileSync(join(indexURL, 'python_stdlib.zip'), own('library.zip'));
    return await loadPyodide({
      indexURL,
      lockFileContents: own('lock.json').toString(),
      _loadSnapshot: gunzipSync(own('memory.bin')),
    });
  } finally {
    rmSync(indexURL, { recursive: true, force: true });
  }
}

process.on('uncaughtException', ({ message }) => {
  console.error(message);
  process.exit(1);
});

const pyodide = await restore();
const fs = fileSystemOf(pyodide);
const bytecode = pyodide.pyimport('jupyterlab_etude.runner.browser.bytecode');
for (const path of process.argv.slice(2)) {
  fs.writeFile(WHEEL, readFileSync(path));
  bytecode.compile_archive(WHEEL, true);
  writeFileSync(path, fs.readFile(WHEEL));
}
