import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

import { temporaryFolder } from '../support/folders';
import { eventually } from '../support/processes';

const folder = temporaryFolder();

test('the demo serves a copy of the courses, and keeps what is there', async () => {
  const mine = folder.write('etude-demo/typescript/01-first-steps.ipynb', 'my answers');
  const options = ['--no-browser', '--ip=127.0.0.1', '--IdentityProvider.token=test'];
  const demo = spawn('etude', ['demo', ...options], { cwd: folder.path });
  let log = '';
  demo.stderr.on('data', text => (log += text));
  try {
    const [address] = await eventually(() => /http:\/\/127\.0\.0\.1:\d+/.exec(log));
    const { headers } = await fetch(`${address}/?token=test`, { redirect: 'manual' });
    expect(headers.get('location')).toContain('/lab/tree/start-here.ipynb');
    const served = path => fetch(`${address}/files/${path}?token=test`);
    const start = await (await served('start-here.ipynb')).text();
    const links = start.match(/(?<=\()[^()]+\.ipynb/g);
    expect(links.map(link => link.split('/')[0])).toEqual([
      ...Array(3).fill('python'),
      ...Array(3).fill('typescript'),
      'r',
    ]);
    for (const link of links) expect((await served(link)).status).toBe(200);
    expect(readFileSync(mine, 'utf8')).toBe('my answers');
  } finally {
    demo.kill();
    await once(demo, 'exit');
  }
});
