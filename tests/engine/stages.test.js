import { classroom, like, shown, told } from '../support/classroom';
import { cell } from '../support/notebooks';

const { submit, run } = classroom();
const ADD = { setup: 'const b: number = 8;', solution: 'b + 1' };

test('a result has the documented shape', async () => {
  expect(await submit('console.log("hi");\nb', ADD)).toEqual({
    label: 'task',
    status: 'incorrect',
    stage: 'check',
    score: 0,
    maxScore: 1,
    feedback: {
      correct: false,
      message: 'Your result is `8`, but it should be `9`.',
      type: 'error',
      location: 'append',
    },
    outputs: [
      { output_type: 'stream', name: 'stdout', text: 'hi\n' },
      {
        output_type: 'execute_result',
        data: { 'text/plain': '8' },
        metadata: {},
        execution_count: null,
      },
    ],
  });
});

test.each([
  ['', {}, 'blanks', /^incorrect: There is no code/],
  ['// nothing yet\n', {}, 'blanks', /^incorrect: There is no code/],
  ['b +\n___', {}, 'blanks', /^incorrect: There is still a blank, `___`, on line 2/],
  ['___ + "____"', {}, 'blanks', /^incorrect: There are still 2 blanks/],
  ['b + 1 // was ___', {}, 'check', /^correct/],
  ['b + 1 // TODO', { options: { blanks: '// TODO' } }, 'blanks', /^incorrect/],
  ['const ___ = 9; ___', { options: { blanks: false } }, 'check', /^correct/],
  ['"_____"', { solution: "'_____'" }, 'check', /^correct/],
  [
    'b;\nb +* 1',
    {},
    'parse',
    /^incorrect: SyntaxError on line 2, column 4: .*\n\n```\nb \+\* 1\n {3}\^/,
  ],
  ['let a; let a;', {}, 'parse', /^incorrect: `a` is declared already.*\n\nSyntaxError on line 1/],
  ['let a: number', { options: { language: 'javascript' } }, 'parse', /^incorrect: SyntaxError/],
  ['console.log(“a — b”)', {}, 'parse', /curly quotes[^]*console\.log\("a — b"\)/],
  ['"fine — here";\nb – 1', {}, 'parse', /Line 2 has a long dash[^]*\nb - 1\n/],
  ['b +\u2060 1', {}, 'parse', /invisible space \(U\+2060\)[^]*\nb \+ 1\n/],
  ['b +', { 'error-check': 'fail(submission.error.name)' }, 'parse', 'incorrect: SyntaxError'],
  ['b +', { 'error-check': 'failIf(false)' }, 'parse', /^incorrect: SyntaxError on line 1/],
  ['throw 1', { 'code-check': 'pass(`b is ${b}`)' }, 'code_check', 'correct: b is 8'],
  ['b + 1', { 'code-check': 'passIf(false)' }, 'check', /^correct/],
  [
    'b + 1',
    { setup: 'const b = 8, c = []', 'code-check': 'c.push(1)', check: 'failIf(c.length)' },
    'check',
    /^correct/,
  ],
  [
    '9',
    { setup: '\nnope()' },
    'setup',
    'problem: The setup raised ReferenceError on line 2: nope is not defined',
  ],
  ['9', { setup: 'let = = 1' }, 'setup', /^problem: The setup raised SyntaxError/],
  ['9', { setup: 'process.exit(3)' }, 'setup', 'problem: The setup called exit (status 3).'],
  [
    '\nnull.x',
    {},
    'error_check',
    /^incorrect: Your code stopped with an error on line 2: `TypeError: /,
  ],
  [
    'throw new RangeError("r")',
    { 'error-check': 'passIf(submission.error instanceof RangeError)' },
    'error_check',
    /^correct/,
  ],
  [
    'nope',
    { options: { errorCheck: 'fail("from the option")' } },
    'error_check',
    'incorrect: from the option',
  ],
  ['nope', { 'error-check': 'nada' }, 'error_check', /^problem: The check raised ReferenceError/],
  ['setTimeout(() => null.x)', {}, 'error_check', /^incorrect: .*TypeError/],
  ['void Promise.reject(new URIError("u")); 9', {}, 'error_check', /^incorrect: .*URIError/],
  ['9', { solution: 'b.c.d' }, 'check', /^problem: The solution raised TypeError on line 1/],
  ['9', { solution: 'b.c.d', check: 'pass()' }, 'check', /^correct/],
  ['9', { solution: [] }, 'check', /^ungraded: /],
  ['9', { 'hidden-check': 'fail()' }, 'check', /^ungraded: .*when your work is graded/],
  [
    '9',
    { options: { timelimit: 'soon' } },
    'setup',
    /^problem: The option "timelimit" must be a number above 0/,
  ],
])('%j with %j ends at %s', async (code, lesson, stage, expected) => {
  const result = await submit(code, { ...ADD, ...lesson });
  expect([told(result), result.stage]).toEqual([like(expected), stage]);
});

test('code with blanks runs, but no check does', async () => {
  const result = await submit('console.log("ran"); "___"', {
    check: 'pass()',
    'code-check': 'pass()',
  });
  expect([result.status, shown(result)]).toEqual(['incorrect', "ran\n'___'"]);
  expect(result.feedback.range).toEqual({ from: 21, to: 24 });
});

test('Run shows output and errors, and judges nothing', async () => {
  const events = [];
  const result = await run(
    'console.log(b);\nnope',
    { ...ADD, 'code-check': 'fail()' },
    { emit: one => events.push(one) },
  );
  expect(result).toMatchObject({ status: 'ungraded', stage: 'run' });
  expect(result.feedback).toMatchObject({
    correct: null,
    message: 'Nothing is named `nope` here.',
  });
  expect(shown(result)).toMatch(
    /^8\nReferenceError: nope is not defined\n {2}at your code, line 2/,
  );
  expect(events).toEqual(result.outputs);
});

test('code that ends in no value gets to finish its timers', async () => {
  const result = await run('setTimeout(() => console.log("late"), 30);\nconsole.log("soon")');
  expect(shown(result)).toBe('soon\nlate\n');
});

test('a problem is no mark, and its cause is for the author alone', async () => {
  const result = await submit('1', { check: '\nthrow new Error("oops")' });
  expect(result).toMatchObject({
    status: 'problem',
    score: null,
    feedback: { correct: null, type: 'info' },
    problem: { cellId: 'c2', cellNumber: 2, message: 'The check raised Error on line 2: oops' },
  });
  expect(result.feedback.message).not.toContain('oops');
});

test("an error in the learner's earlier answer is the learner's", async () => {
  const lesson = uses => [
    cell('exercise:first', 'null.x'),
    cell('exercise:next', '', { setup: 'first', setupUses: uses }),
    cell('check', 'pass()'),
  ];
  expect(told(await submit('1', lesson('answer')))).toMatch(
    /^incorrect: .*your answer to `first`.*TypeError/,
  );
  expect(told(await submit('1', lesson('starter')))).toMatch(
    /^problem: The starter raised TypeError/,
  );
});

describe('input', () => {
  const ECHO = 'const n = input("n? "); console.log(n)';

  test('Submit feeds the stdin option to answer and solution alike', async () => {
    const result = await submit('console.log(prompt("other? "))', {
      solution: 'console.log(input())',
      options: { stdin: ['7'] },
    });
    expect([result.status, shown(result)]).toEqual(['correct', 'other? 7\n7\n']);
  });

  test('asking for more than there is raises in the answer', async () => {
    expect(told(await submit(ECHO, { check: 'pass()' }))).toMatch(/^incorrect: .*EOFError/);
  });

  test('Run asks the learner, off the clock', async () => {
    const ask = prompt => new Promise(resolve => setTimeout(resolve, 1500, `after ${prompt}`));
    expect(shown(await run(ECHO, { options: { timelimit: 1 } }, { ask }))).toBe('after n? \n');
  });
});

describe('a solution that is not revealed', () => {
  const options = { revealSolution: false };

  test.each([
    ['"wrong"', '"SECRET"'],
    ['[1]', '["SECRET", 2]'],
    ['({})', '({ SECRET: 1 })'],
    ['console.log("a")', 'console.log("SECRET")'],
    ['1', 'throw new Error("SECRET")'],
    ['1', 'SECRET +* 1'],
    ['function f() {}', 'function f() { return "SECRET"; }'],
  ])('stays out of the result for %j against %j', async (code, solution) => {
    const result = await submit(code, { solution, options });
    expect(result.status).not.toBe('correct');
    expect(JSON.stringify(result)).not.toContain('SECRET');
  });

  test("stays out of a later exercise's traceback", async () => {
    const result = await run('f()', [
      cell('exercise:first', '', options),
      cell('solution', 'function f() { null.x; /* SECRET */ }'),
      cell('exercise:next', '', { setup: 'first', setupUses: 'solution' }),
    ]);
    expect(shown(result)).toContain('TypeError');
    expect(shown(result)).not.toContain('SECRET');
  });
});
