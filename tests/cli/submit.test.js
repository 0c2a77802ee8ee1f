import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { etude } from '../support/cli';
import { temporaryFolder } from '../support/folders';
import { cell, notebook } from '../support/notebooks';
import { eventually, isRunning } from '../support/processes';

const folder = temporaryFolder();
const LESSON = notebook([
  cell('exercise:greet', '"héllo"'),
  cell('solution', '"héllo"'),
  cell('exercise:broken', '1', { setup: 'nowhere' }),
  cell('exercise:free', 'console.log("\\x1b[31mred")'),
]);
const path = folder.write('lesson.ipynb', LESSON);

test("the cell's own source is the default answer", () => {
  expect(etude(['submit', path, 'greet'])).toEqual({
    status: 0,
    stdout: "'héllo'\ngreet: correct (1 of 1)\nCorrect!\n",
    stderr: '',
  });
});

test('a wrong answer exits with 1, and --json prints the result', () => {
  const { status, stdout } = etude(['submit', path, 'greet', '--json', '--code-file', '-'], {
    input: '1',
  });
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { label: 'greet', status: 'incorrect', stage: 'check' },
  ]);
});

test("a learner's text cannot drive the terminal", () => {
  expect(etude(['submit', path, 'free'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^red\nfree: ungraded/),
  });
});

test('ETUDE_DATA_DIR sets the data folder', () => {
  folder.write('elsewhere/word', 'héllo');
  const code = folder.write('read.ts', 'require("node:fs").readFileSync("data/word", "utf8")');
  const env = { ...process.env, ETUDE_DATA_DIR: 'elsewhere' };
  expect(etude(['submit', path, 'greet', '--code-file', code], { env }).status).toBe(0);
});

test.each([
  ['a byte-order mark', text => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', text => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', text => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252 and CRLF', text => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1')],
])('a notebook saved with %s reads the same', (name, encode) => {
  const saved = folder.write(`${name}.ipynb`, encode(JSON.stringify(LESSON, null, 1)));
  expect(
    etude(['submit', saved, 'greet', '--code-file', '-'], { input: '"h\\u00e9llo"' }).status,
  ).toBe(0);
});

test.each([
  [path, 'broken', /lesson\.ipynb, cell 3 \(id c3\): Unknown parent/],
  [path, 'gret', /lesson\.ipynb: no exercise is labelled "gret"\. Did you mean "greet"\?/],
  ['absent.ipynb', 'a', /absent\.ipynb: there is no such file/],
  [folder.path, 'a', /this is a folder/],
  [folder.write('empty.ipynb', ''), 'a', /empty\.ipynb: the file is empty/],
  [folder.write('cut.ipynb', '{"cells": ['), 'a', /cut\.ipynb: .*not valid JSON/],
  [folder.write('list.ipynb', [1]), 'a', /list\.ipynb: this is JSON, but not a notebook/],
  [
    folder.write('odd.ipynb', { cells: [{ cell_type: 'code', source: 1 }] }),
    'a',
    /cell 1 has no valid "source"/,
  ],
  [
    folder.write('julia.ipynb', { cells: [], metadata: { kernelspec: { name: 'julia' } } }),
    'a',
    /kernel "julia"/,
  ],
  [path, '--nope', /unknown option/],
])('bad input exits with 2 and says why (%#)', (file, label, message) => {
  expect(etude(['submit', file, label])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('no process and no file outlives a killed engine', async () => {
  const note = join(folder.path, 'pids.json');
  const code = folder.write(
    'loop.ts',
    `const child = require('node:child_process').spawn('sleep', ['600'], { detached: true });
    require('node:fs').writeFileSync(${JSON.stringify(note)}, JSON.stringify([process.cwd(), process.pid, child.pid]));
    for (;;);`,
  );
  const command = spawn('etude', ['submit', path, 'greet', '--code-file', code]);
  const [work, ...pids] = JSON.parse(
    await eventually(() => existsSync(note) && readFileSync(note, 'utf8')),
  );
  expect(pids.map(isRunning)).toEqual([true, true]);
  command.kill('SIGKILL');
  await eventually(() => !pids.some(isRunning) && !existsSync(dirname(dirname(work))));
});
