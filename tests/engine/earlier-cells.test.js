import { classroom, shown, told } from '../support/classroom';
import { cell } from '../support/notebooks';

const SPELLINGS = {
  python: { set: (name, value) => `${name} = ${value}`, fail: '1 / 0', loop: 'while True: pass' },
  typescript: {
    set: (name, value) => `const ${name} = ${value};`,
    fail: 'null.x;',
    loop: 'for (;;);',
  },
};

describe.each(Object.keys(SPELLINGS))('in %s', language => {
  const { submit, run } = classroom(language);
  const { set, fail, loop } = SPELLINGS[language];
  const inheriting = (answer, solution = set('b', 'a + 1')) => [
    cell('', fail),
    cell('', set('a', 1)),
    cell('exercise:first', answer),
    ...(solution ? [cell('solution', solution)] : []),
    cell('exercise:second', '', { inherit: 'notebook', timelimit: 1 }),
    cell('solution', 'a + b'),
  ];

  test("inherit builds on plain cells and the learner's answers, past an error", async () => {
    expect(told(await submit('3', inheriting(set('b', 2))))).toMatch(/^correct/);
    expect(told(await submit('11', inheriting(set('b', 10))))).toMatch(/^correct/);
  });

  test('a name that a broken earlier answer was to give is traced to it', async () => {
    expect(told(await submit('a + b', inheriting(`${fail}\n${set('b', 2)}`)))).toMatch(
      /^incorrect: Your code builds on your answer to `first`, which stopped with an error/,
    );
  });

  test('an earlier answer that never ends is left out', async () => {
    const cells = inheriting(`${set('b', 2)}\n${loop}`);
    expect(told(await submit('a + b', cells))).toMatch(/`first`, which could not finish/);
    expect(shown(await run('a', cells))).toBe('1');
  });

  test("an earlier exercise left undone is not the lesson's fault", async () => {
    expect(told(await submit('3', inheriting('')))).toMatch(/^correct/);
    expect(told(await submit('3', inheriting('', null)))).toMatch(
      /^incorrect: .*Finish those first/,
    );
  });

  test.each([
    ['starter', '1'],
    ['solution', '2'],
    ['answer', '3'],
  ])('setupUses %s', async (setupUses, expected) => {
    const cells = [
      cell('exercise:first', set('a', 3), { state: { starter: set('a', 1) } }),
      cell('solution', set('a', 2)),
      cell('exercise', '', { setup: 'first', setupUses }),
    ];
    expect(shown(await run('a', cells))).toBe(expected);
  });

  test('an earlier answer gets its own input', async () => {
    const cells = [
      cell('exercise:first', set('a', 'input()'), { stdin: ['typed'] }),
      cell('exercise', '', { setup: 'first', setupUses: 'answer' }),
    ];
    expect(shown(await run('a', cells))).toMatch(/^['"]typed/);
  });

  test('an isolated exercise is told where a missing name is, and how to mend that', async () => {
    const cells = solution => [
      cell('', set('price', 1)),
      cell('exercise:first', set('tax', 1)),
      cell('exercise'),
      cell('solution', solution),
    ];
    const advice = /`price` is defined in cell 1.*tag that cell `setup`/;
    expect(told(await submit('price', cells('1')))).toMatch(advice);
    expect(told(await run('price', cells('1')))).toMatch(advice);
    expect(told(await submit('1', cells('price')))).toMatch(advice);
    expect(told(await submit('tax', cells('1')))).toMatch(/defined in the exercise `first`/);
    expect((await run('other', cells('1'))).feedback.message).toBe(
      'Nothing is named `other` here.',
    );
  });
});
