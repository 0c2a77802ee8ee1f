import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { classroom, like, shown, told } from '../support/classroom';
import { cell } from '../support/notebooks';
import { eventually, isRunning } from '../support/processes';

const { engine, exercise, folder, run, submit } = classroom();
const FS = 'import fs from "node:fs";';

test('nothing survives an attempt', async () => {
  folder.write('data/given.txt', 'given');
  const setup = `${FS} const list = [1]; fs.writeFileSync('data/made.txt', 'made');`;
  const look = `JSON.stringify([list, typeof mine, Math.max(1, 2), [].extra, fs.extra, process.env.MINE,
    fs.readdirSync('.'), fs.readdirSync(require('node:os').tmpdir()),
    ...['given', 'made'].map(name => fs.readFileSync('data/' + name + '.txt', 'utf8'))])`;
  const clean = `'[[1],"undefined",2,null,null,null,["data"],[],"given","made"]'`;
  const mess = `list.push(2); var mine = 1; Math.max = () => 0; Array.prototype.extra = 1; fs.extra = 1;
    process.env.MINE = 'x'; setInterval(() => console.log('tick'), 1);
    for (const path of ['new', 'data/given.txt', require('node:os').tmpdir() + '/t']) fs.writeFileSync(path, '');
    fs.rmSync('data/made.txt'); process.chdir('/'); 'messed'`;

  expect(shown(await run(look, { setup }))).toBe(clean);
  expect(shown(await run(mess, { setup }))).toContain('messed');
  expect(shown(await run(look, { setup }))).toBe(clean);
  expect(readFileSync(join(folder.path, 'data/given.txt'), 'utf8')).toBe('given');
  expect(existsSync(join(folder.path, 'data/made.txt'))).toBe(false);
});

test('an edited data file, setup cell or solution is seen by the next attempt', async () => {
  const lesson = (n, solution = 'text') => ({
    setup: `${FS} const text = fs.readFileSync('data/a', 'utf8') + ${n}`,
    solution,
  });
  folder.write('data/a', 'old');
  expect((await submit('"old1"', lesson(1))).status).toBe('correct');
  folder.write('data/a', 'newer');
  expect((await submit('"newer1"', lesson(1))).status).toBe('correct');
  expect((await submit('"newer2"', lesson(2))).status).toBe('correct');
  expect((await submit('6', lesson(2, 'text.length'))).status).toBe('correct');
});

test('dataDir names the folder that becomes data/', async () => {
  folder.write('tables/t.txt', 'table');
  const read = `${FS} ['data', 'tables'].map(one => fs.readFileSync(one + '/t.txt', 'utf8')).join()`;
  expect(shown(await run(read, { options: { dataDir: 'tables' } }))).toBe("'table,table'");
  expect(told(await run('1', { options: { dataDir: 'absent' } }))).toMatch(
    /^problem: .*absent does not exist/,
  );
});

test('modules beside the notebook can be imported', async () => {
  folder.write('shapes.ts', 'export enum Shape { Round = 3 }');
  expect(shown(await run('import { Shape } from "./shapes"; Shape.Round'))).toBe('3');
});

test('the answer and the solution see the same random numbers', async () => {
  const lesson = { setup: 'const drawn = Math.random()', solution: '[drawn, Math.random()]' };
  const results = [await submit(lesson.solution, lesson), await submit(lesson.solution, lesson)];
  expect(results.map(result => result.status)).toEqual(['correct', 'correct']);
  expect(shown(results[0])).not.toBe(shown(results[1]));
});

test('a seed fixes them', async () => {
  const draw = async seed => shown(await run('Math.random()', { options: { seed } }));
  expect(await draw(1)).toBe(await draw(1));
  expect(await draw(1)).not.toBe(await draw(2));
});

test('setup has run before the learner asks, for this exercise and for another', async () => {
  const log = join(folder.path, 'setups.log');
  const started = () =>
    existsSync(log) ? readFileSync(log, 'utf8').split(' ').filter(Boolean) : [];
  const cells = [
    cell('setup', `${FS} fs.appendFileSync(${JSON.stringify(log)}, process.pid + ' ')`),
    cell('exercise:a'),
    cell('setup:a', 'const a = 1'),
  ];
  engine.prepare(exercise(cells));
  await eventually(() => started().length === 3);
  const ready = started();
  expect(ready).toContain(shown(await run('process.pid', cells)));
  expect(ready).toContain(shown(await run('process.pid', [...cells, cell('exercise:b')])));
});

describe('a fault ends one attempt, with its cause', () => {
  const lesson = { solution: 'function f() {}\n1', options: { timelimit: 1 } };

  test.each([
    ['while (true);', /^incorrect: Timeout: .* 1 s/],
    ['await 1; for (;;) try { for (;;); } catch {}', /^incorrect: Timeout/],
    ['await new Promise(() => {})', /^incorrect: .*promise that never settles/],
    ['await new Promise(() => setInterval(() => {}, 10))', /^incorrect: Timeout/],
    ['console.log("Correct!"); process.exit(0)', /^incorrect: Your code called exit \(status 0\)/],
    ['process.kill(process.pid, "SIGSEGV"); for (;;);', /^incorrect: Your code crashed .*SIGSEGV/],
    ['for (;;) console.log("x".repeat(1000))', /^incorrect: .*too much output/],
    ['for (;;) display(1)', /^incorrect: .*(too much output|Timeout)/],
    ['require("node:fs").writeSync(3, "garbage!".repeat(9)); 1', /^incorrect: Your code crashed/],
  ])('%j', async (code, expected) => {
    const result = await submit(code, lesson);
    expect([told(result), result.stage]).toEqual([like(expected), 'run']);
    expect(JSON.stringify(result).length).toBeLessThan(1.1e6);
    expect((await submit('1', lesson)).status).toBe('correct');
  });

  test.each(['new Array(1e6).fill(0)', 'Buffer.alloc(1e7, 1)'])('hoarding %s', async item => {
    const result = await submit(`const all = []; for (;;) all.push(${item})`, { solution: '1' });
    expect(told(result)).toMatch(
      /^incorrect: Your code ran out of memory \(the limit is 1024 MB\)/,
    );
  });

  test.each([
    ['function f() { for (;;); }', 'f()', /^incorrect: Timeout/],
    ['function f() { process.exit() }', 'f()', /^incorrect: Your code called exit/],
    ['const f = () => new Promise(() => {})', 'await f()', /^incorrect: .*never settles/],
    [
      'function f() {}',
      'f(); for (;;);',
      'problem: The check ran longer than the time limit of 1 s.',
    ],
    ['1', 'await new Promise(() => {})', /^problem: The check waits/],
  ])('%j called by %j', async (code, check, expected) => {
    expect(told(await submit(code, { ...lesson, check }))).toEqual(like(expected));
  });

  test('an endless solution is a problem', async () => {
    expect(told(await submit('1', { ...lesson, solution: 'for (;;);' }))).toMatch(
      /^problem: The solution ran longer/,
    );
  });

  test('a reply forged by the answer earns nothing', async () => {
    const forge = `const body = Buffer.from(JSON.stringify({ type: 'call', call: 1, proxy: 0 }));
      const head = Buffer.alloc(8); head.writeUInt32LE(body.length);
      require('node:fs').writeSync(3, Buffer.concat([head, body])); 2`;
    expect((await submit(forge, { check: 'passIf(submission.result === 1)' })).status).toBe(
      'incorrect',
    );
  });
});

test.each([false, true])('a child process ends with the attempt (detached: %s)', async detached => {
  const result = await run(
    `require('node:child_process').spawn('sleep', ['600'], { detached: ${detached} }).pid`,
  );
  expect(await eventually(() => !isRunning(Number(shown(result))))).toBe(true);
});

test("a child process's output is the attempt's", async () => {
  const result = await run(
    'void require("node:child_process").execSync("echo raw", { stdio: "inherit" })',
  );
  expect(shown(result)).toBe('raw\n');
});

test.each([
  ['the answer', 'console.log("go"); for (;;);', {}],
  ['setup', '1', { setup: 'for (;;);' }],
])('Stop ends %s, and is no attempt', async (_, code, lesson) => {
  const pending = submit(code, { ...lesson, solution: '1' });
  setTimeout(() => engine.stop(), 300);
  expect(await pending).toMatchObject({ stopped: true, status: 'ungraded' });
  expect((await submit('1', { solution: '1' })).status).toBe('correct');
});
