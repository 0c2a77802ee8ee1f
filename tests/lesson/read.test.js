import fc from 'fast-check';

import schema from '../../schema/options.json';
import { parseTag, readLesson, ROLES } from '../../src/lesson';
import { cell, notebook } from '../support/notebooks';

const read = (cells, etude) => readLesson(notebook(cells, etude));
const chains = lesson =>
  Object.fromEntries(
    lesson.exercises.map(one => [one.label, one.chain.map(link => link.code).join(' ')]),
  );
const problems = lesson => lesson.problems.map(one => `${one.cell?.cellNumber}: ${one.message}`);

test.each([
  ['exercise', { role: 'exercise' }],
  [' Code-Check : My Label ', { role: 'code-check', label: 'My Label' }],
  ['hint:a:b', { role: 'hint', label: 'a:b' }],
  ['setup:', { role: 'setup' }],
  ['parameters', undefined],
])('the tag %j', (tag, expected) => expect(parseTag(tag)).toEqual(expected));

test('a notebook with no roles is no lesson', () => {
  const lesson = read([cell('exercize', '1', { nonsense: 1 })]);
  expect([lesson.roles.size, lesson.exercises, lesson.problems]).toEqual([0, [], []]);
});

test('support cells go to the exercise above, or to the one they name', () => {
  const { exercises } = read([
    cell('solution:B', 'b1'),
    cell('exercise', 'starter'),
    cell('md,hint', 'think'),
    cell('hint', 'try'),
    cell('exercise:b'),
    cell('solution', 'b2'),
    cell('check:c2', 'checks the first'),
  ]);
  expect(exercises).toMatchObject([
    {
      label: 'c2',
      hints: [{ format: 'markdown' }, { format: 'code' }],
      checks: [{ cellNumber: 7 }],
    },
    { label: 'b', solutions: [{ code: 'b1' }, { code: 'b2' }], shownSolution: { source: 'b1' } },
  ]);
});

test('a chain is bare setup, then the named chain from its root, then its own setup, each once', () => {
  const lesson = read([
    cell('setup', 'g1'),
    cell('setup:own', 'own', { setup: 'root' }),
    cell('setup:mid', 'mid', { setup: 'root' }),
    cell('exercise:first', 'first'),
    cell('setup', 'g2'),
    cell('exercise:own', 'x', { setup: 'mid' }),
    cell('setup:root', 'root'),
    cell('exercise:child', '', { setup: 'OWN' }),
    cell('setup', 'below'),
  ]);
  expect(chains(lesson)).toEqual({
    first: 'g1',
    own: 'g1 g2 root mid own',
    child: 'g1 g2 root mid own x',
  });
  expect(lesson.exercises[1].chain.map(link => link.global)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(lesson.problems).toEqual([]);
});

test.each(['starter', 'solution', 'answer'])('a parent exercise contributes its %s', setupUses => {
  const lesson = read([
    cell('exercise:a', 'answer', { state: { starter: 'starter' } }),
    cell('solution', 'solution'),
    cell('exercise:b', '', { setup: 'a', setupUses }),
  ]);
  expect(chains(lesson).b).toBe(setupUses);
});

test('inherit "notebook" takes every plain, setup and exercise cell above', () => {
  const lesson = read([
    cell('', 'plain'),
    cell('md', 'prose'),
    cell('setup', 'setup'),
    cell('exercise:a', 'answer', { state: { starter: 'starter' } }),
    cell('solution', 'solution'),
    cell('exercise:b', '', { inherit: 'notebook' }),
    cell('', 'below'),
  ]);
  expect(chains(lesson)).toEqual({ a: 'setup', b: 'plain setup answer' });
});

test('a chain may have any depth', () => {
  const links = Array.from({ length: 9000 }, (_, at) =>
    cell(`setup:s${at}`, '', at ? { setup: `s${at - 1}` } : {}),
  );
  expect(
    read([...links, cell('exercise', '', { setup: 's8999' })]).exercises[0].chain,
  ).toHaveLength(9000);
});

test.each([
  [
    [
      cell('setup:p', '', { setup: 'q' }),
      cell('setup:q', '', { setup: 'p' }),
      cell('exercise', '', { setup: 'p' }),
    ],
    ['1: The setup chain is a cycle: p → q → p.'],
  ],
  [[cell('exercise:a', '', { setup: 'a' })], ['1: The setup chain is a cycle: a → a.']],
  [
    [cell('exercise:a', '', { setup: 'fien' })],
    [expect.stringMatching(/^1: Unknown parent.*\(a → fien\)/)],
  ],
  [
    [cell('exercise:a'), cell('exercise:A')],
    [expect.stringMatching(/^2: .*repeated: cells 1 and 2/)],
  ],
  [[cell('exercise:a'), cell('md,check')], [expect.stringMatching(/^2: .*needs a code cell/)]],
  [[cell('exercise:a,hint')], [expect.stringMatching(/^1: A cell has one role/)]],
  [[cell('exercise:a', '', { blanks: '(' })], [expect.stringMatching(/^1: .*regular expression/)]],
  [
    [cell('exercise:a'), cell('exercise:b', '', { setup: 'a', setupUses: 'solution' })],
    ['2: setupUses is "solution", but the exercise "a" has none.'],
  ],
])('a broken exercise leaves the others working (%#)', (cells, expected) => {
  const lesson = read([...cells, cell('exercise:fine')]);
  expect(problems(lesson)).toEqual(expected);
  expect(lesson.exercises.slice(-2).map(one => one.problems.length)).toEqual([1, 0]);
});

test('orphans and slips are reported on their cells, and stop nothing', () => {
  const lesson = read([
    cell('hint'),
    cell('exercise:total', '', { timeLimit: 3 }),
    cell('check:totl'),
    cell('soluton'),
    cell('setup:unused'),
  ]);
  expect(problems(lesson)).toEqual([
    '1: This hint cell is an orphan: no exercise is above it.',
    '2: There is no option "timeLimit". Did you mean "timelimit"?',
    '3: This check cell is an orphan: no exercise is labelled "totl". Did you mean "total"?',
    '4: The tag "soluton" is not a role. Did you mean "solution"?',
    expect.stringMatching(/^5: This setup cell is an orphan/),
  ]);
  expect(lesson.exercises[0].problems).toEqual([]);
});

test('a copy pasted below an exercise leaves it its checks', () => {
  const [original] = read([
    cell('exercise:a'),
    cell('exercise:a'),
    cell('check', 'pass()'),
  ]).exercises;
  expect(original).toMatchObject({ problems: [], checks: [{ code: 'pass()' }] });
});

test("a cell's options override the notebook's, which override the defaults", () => {
  const lesson = read(
    [cell('exercise', '', { caption: 'Mine' }), cell('solution', '1', { revealSolution: false })],
    { caption: 'Ours', timelimit: 5 },
  );
  expect(lesson.exercises[0].options).toMatchObject({
    caption: 'Mine',
    timelimit: 5,
    startOver: true,
    revealSolution: false,
  });
});

test('a notebook of a newer format is not run', () => {
  expect(read([cell('exercise')], { version: 99 }).exercises[0].problems[0].kind).toBe(
    'newer-format',
  );
});

test('a Markdown exercise is worth points, and has no Submit', () => {
  expect(read([cell('md,exercise', '', { points: 4 })]).exercises[0]).toMatchObject({
    written: true,
    submittable: false,
    points: 4,
  });
});

test('any tags and options give a lesson whose chains hold each cell once', () => {
  const label = fc.constantFrom('a', 'b', 'c', 'A');
  const tag = fc
    .tuple(fc.constantFrom(...ROLES, 'exercise', 'setup', 'md'), fc.option(label))
    .map(parts => parts.filter(Boolean).join(':'));
  const options = fc.oneof(
    fc.record({ setup: label, inherit: fc.constantFrom('setup', 'notebook') }),
    fc.dictionary(
      fc.constantFrom(...Object.keys(schema.properties), 'state', '__proto__'),
      fc.jsonValue(),
    ),
    fc.jsonValue(),
  );
  const cells = fc.array(
    fc.tuple(tag, fc.string(), options).map(parts => cell(...parts)),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(cells, generated => {
      for (const { chain, cellId, points } of read(generated).exercises) {
        const ids = [cellId, ...chain.map(link => link.cellId)];
        expect(new Set(ids).size).toBe(ids.length);
        expect(points).toBeGreaterThanOrEqual(0);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
