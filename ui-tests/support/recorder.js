import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const CHECKOUT = path.resolve(__dirname, '../..');

/** Builds the extension in ../recorder and gives it to the server. Returns what removes it. */
export function installRecorder() {
  const source = mkdtempSync(path.join(tmpdir(), 'etude-recorder-'));
  const installed = path.join(process.env.ETUDE_TEST_DATA, 'labextensions/lesson-recorder');
  try {
    cpSync(path.join(__dirname, '../recorder'), source, { recursive: true });
    // With packages at hand, the builder installs none.
    symlinkSync(path.join(CHECKOUT, 'node_modules'), path.join(source, 'node_modules'), 'junction');
    execFileSync('jupyter-builder', ['build', source], { stdio: 'pipe' });
    cpSync(path.join(source, 'labextension'), installed, { recursive: true });
  } finally {
    rmSync(source, { recursive: true });
  }
  return () => rmSync(installed, { recursive: true });
}

export function recordedEvents(page) {
  return page.evaluate(() => window.jupyterapp.commands.execute('lesson-recorder:events'));
}
