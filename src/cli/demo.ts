import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { resolve } from 'node:path';

import { InputError } from '../course/files/text';
import { say } from './terminal';

const START_PAGE = 'start-here.ipynb';
/** What the Python course imports, and the `demo` extra installs. */
const LIBRARIES = ['pandas', 'matplotlib'];

export async function demo(folder: string, jupyterArguments: readonly string[]): Promise<number> {
  const { ETUDE_EXAMPLES: examples, ETUDE_PYTHON: python } = process.env;
  if (!examples || !python) throw new InputError('Start the demo with the `etude` command.');
  const copy = resolve(folder);
  try {
    // Files from an earlier demo hold someone's answers, so they stay.
    cpSync(examples, copy, { recursive: true, force: false });
  } catch (error) {
    throw new InputError(
      `${copy}: the examples cannot be copied here. ${(error as Error).message}`,
    );
  }
  say(`The example courses are in ${copy}. Press Ctrl+C to stop JupyterLab.`);
  const missing = LIBRARIES.filter(name => !canImport(python, name));
  if (missing.length) say(`For the Python course, first run: pip install ${missing.join(' ')}`);

  const options = [
    `--LabApp.default_url=/lab/tree/${START_PAGE}`,
    `--ServerApp.root_dir=${copy}`,
    ...(process.getuid?.() === 0 ? ['--allow-root'] : []),
  ];
  const lab = spawn(python, ['-m', 'jupyterlab', ...options, ...jupyterArguments], {
    cwd: copy,
    stdio: 'inherit',
  });
  // Ctrl+C reaches JupyterLab by itself, which asks before it stops.
  process.on('SIGINT', () => undefined);
  for (const signal of ['SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => lab.kill('SIGTERM'));
  const [status] = await once(lab, 'exit');
  return status ?? 0;
}

function canImport(python: string, name: string): boolean {
  const probe = `import importlib.util as u; raise SystemExit(u.find_spec("${name}") is None)`;
  return spawnSync(python, ['-c', probe]).status === 0;
}
