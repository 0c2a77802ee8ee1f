// Serves the checkout's current build from a temporary folder, apart from the user's own Jupyter.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { installOddKernels, installRKernel } from './kernels';

const CHECKOUT = path.resolve(__dirname, '../..');
const EXIT_WAIT_MS = 8000;

export default async function startServer() {
  const home = mkdtempSync(path.join(tmpdir(), 'etude-ui-'));
  const data = path.join(home, 'data');
  const install = (from, to) =>
    cpSync(path.join(CHECKOUT, 'jupyterlab_etude', from), path.join(data, to), { recursive: true });
  install('labextension', 'labextensions/jupyterlab-etude');
  install('kernelspec', 'kernels/tslang');
  installOddKernels(path.join(data, 'kernels'));
  installRKernel(path.join(data, 'kernels'));

  // The widgets' own extension, from the environment.
  const ask = 'import sys; print(sys.prefix)';
  const prefix = execFileSync('python', ['-c', ask], { encoding: 'utf8' }).trim();
  const widgets = 'labextensions/@jupyter-widgets';
  cpSync(path.join(prefix, 'share/jupyter', widgets), path.join(data, widgets), {
    recursive: true,
  });

  const { url, token, root, stop } = await serve(home);
  Object.assign(process.env, {
    ETUDE_TEST_URL: url,
    ETUDE_TEST_TOKEN: token,
    ETUDE_TEST_ROOT: root,
    ETUDE_TEST_DATA: data,
  });
  return stop;
}

/** Starts a server on the folders `data`, `config` and `root` in `home`, which `stop` removes. */
export async function serve(home, packageFolders = []) {
  const [root, data, config] = ['root', 'data', 'config'].map(name => path.join(home, name));
  for (const folder of [root, config]) mkdirSync(folder, { recursive: true });
  const token = randomUUID();
  const options = [
    `--config=${path.join(__dirname, 'galata_config.py')}`,
    `--ServerApp.root_dir=${root}`,
    '--ip=127.0.0.1',
    `--port=${await freePort()}`,
    ...(process.getuid?.() === 0 ? ['--allow-root'] : []),
  ];
  const server = spawn('jupyter', ['lab', ...options], {
    cwd: home,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {
      ...process.env,
      JUPYTER_PATH: data,
      JUPYTER_DATA_DIR: data,
      JUPYTER_CONFIG_DIR: config,
      JUPYTER_TOKEN: token,
      IPYTHONDIR: path.join(home, 'ipython'),
      PYTHONPATH: [CHECKOUT, ...packageFolders].join(path.delimiter),
    },
  });
  const stop = async () => {
    // With jupyter-collaboration, a server that has shut down may never exit.
    const lastResort = setTimeout(() => server.kill('SIGKILL'), EXIT_WAIT_MS);
    if (server.kill()) await once(server, 'exit');
    clearTimeout(lastResort);
    rmSync(home, { recursive: true, force: true });
  };
  return { url: await addressOf(server), token, root, stop };
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', chunk => {
      log += chunk;
      if (process.env.ETUDE_SERVER_LOG) process.stderr.write(chunk);
      const address = /http:\/\/127\.0\.0\.1:\d+(?=\/)/.exec(log);
      if (address) resolve(address[0]);
    });
    server.on('error', reject);
    server.on('exit', () => reject(new Error(`JupyterLab did not start:\n${log}`)));
  });
}
