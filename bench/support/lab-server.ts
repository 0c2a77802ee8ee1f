import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** JupyterLab with the checkout's build, in a temporary folder. Run from the checkout's root. */
export class LabServer {
  private constructor(
    private readonly process: ChildProcess,
    private readonly home: string,
    readonly url: string,
  ) {}

  static async start(): Promise<LabServer> {
    const home = mkdtempSync(path.join(tmpdir(), 'etude-bench-'));
    const [root, data, config] = ['root', 'data', 'config'].map(name => path.join(home, name));
    for (const folder of [root, `${config}/labconfig`]) mkdirSync(folder, { recursive: true });
    const options = { recursive: true };
    cpSync('jupyterlab_etude/labextension', `${data}/labextensions/jupyterlab-etude`, options);
    cpSync('jupyterlab_etude/kernelspec', `${data}/kernels/tslang`, options);

    const [token, port] = [randomUUID(), await freePort()];
    const flags = [
      '--config=ui-tests/support/galata_config.py',
      `--ServerApp.root_dir=${root}`,
      '--ip=127.0.0.1',
      `--port=${port}`,
      '--port-retries=0',
      '--allow-root',
    ];
    const folders = { JUPYTER_PATH: data, JUPYTER_DATA_DIR: data, JUPYTER_CONFIG_DIR: config };
    const server = spawn('jupyter', ['lab', ...flags], {
      stdio: ['ignore', 'ignore', 'pipe'],
      env: { ...process.env, ...folders, JUPYTER_TOKEN: token, PYTHONPATH: process.cwd() },
    });
    await new Promise<void>((resolve, reject) => {
      let log = '';
      server.stderr.on('data', chunk => (log += chunk).includes(`:${port}/`) && resolve());
      server.on('error', reject);
      server.on('exit', () => reject(new Error(`JupyterLab did not start:\n${log}`)));
    });
    return new LabServer(server, home, `http://127.0.0.1:${port}/lab?reset&token=${token}`);
  }

  write(name: string, notebook: object): void {
    writeFileSync(path.join(this.home, 'root', name), JSON.stringify(notebook));
  }

  /** As `jupyter labextension disable` does. It holds from the next page load. */
  enableEtude(enabled: boolean): void {
    const settings = { disabledExtensions: { 'jupyterlab-etude': !enabled } };
    writeFileSync(`${this.home}/config/labconfig/page_config.json`, JSON.stringify(settings));
  }

  async stop(): Promise<void> {
    if (this.process.kill()) await once(this.process, 'exit');
    rmSync(this.home, { recursive: true, force: true });
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
