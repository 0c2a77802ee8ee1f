import { Turns } from '../../src/lab/running/turns';

function line() {
  const turns = new Turns();
  const log = [];
  const add = name => {
    const { promise, resolve } = Promise.withResolvers();
    turns.add({
      take: () => (log.push(name), promise),
      forgo: why => log.push(`${name} ${why}`),
    });
    return wentWell => (resolve(wentWell), new Promise(setImmediate));
  };
  return { turns, log, add };
}

test('one turn at a time, and a failure skips only what is waiting', async () => {
  const { log, add } = line();
  const [a, b] = ['a', 'b', 'c'].map(add);
  expect(log).toEqual(['a']);
  await a(true);
  expect(log).toEqual(['a', 'b']);
  await b(false);
  add('d');
  expect(log).toEqual(['a', 'b', 'c skipped', 'd']);
});

test('after a restart, the end of an old turn counts for nothing', async () => {
  const { turns, log, add } = line();
  const [old] = ['old', 'queued'].map(add);
  turns.clear('lost');
  const [fresh] = ['fresh', 'next'].map(add);
  await old(false);
  expect(log).toEqual(['old', 'queued lost', 'fresh']);
  await fresh(true);
  expect(log.at(-1)).toBe('next');
});
