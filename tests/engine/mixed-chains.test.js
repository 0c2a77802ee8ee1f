import { classroom, shown, told } from '../support/classroom';
import { cell } from '../support/notebooks';

const { run, submit } = classroom('python');
const ts = (tag, code) => cell(tag, code, { language: 'typescript' });

const FROM_PYTHON = [
  cell(
    'setup',
    `import datetime, pandas as pd
n, big, text, nothing = 1.5, 2**70, "é", None
record = {"xs": [1, (2, 3)], "ok": True}
day = datetime.datetime(2024, 1, 2, 3, 4, tzinfo=datetime.timezone.utc)
table = pd.DataFrame({"a": [1, 2], "b": ["x", None]})
def f(): pass
holder = {"f": f}`,
  ),
  ts('exercise'),
];

test.each([
  ['[py.n, String(py.big), py.text, py.nothing]', '[1.5,"1180591620717411303424","é",null]'],
  ['py.record', '{"xs":[1,[2,3]],"ok":true}'],
  ['py.day.getUTCMinutes()', '4'],
  ['py.table', '[{"a":1,"b":"x"},{"a":2,"b":null}]'],
])('TypeScript reads %s', async (code, json) => {
  expect(shown(await run(`console.log(JSON.stringify(${code}))`, FROM_PYTHON))).toBe(`${json}\n`);
});

const FROM_TYPESCRIPT = [
  ts(
    'setup',
    `const n: number = 2, rows = [{ a: 1, b: null }], gap = undefined;
const day = new Date('2024-01-02T00:00:00Z');
const f = () => 1;`,
  ),
  cell('exercise'),
];

test.each([
  ['ts.n, ts.rows, ts.gap', "(2, [{'a': 1, 'b': None}], None)"],
  ['ts.day.year', '2024'],
  ['ts = 1\nts', '1'],
  ['ts.nope', expect.stringMatching(/AttributeError.*nope/)],
])('Python reads %j', async (code, expected) => {
  expect(shown(await run(code, FROM_TYPESCRIPT))).toEqual(expected);
});

test('what cannot cross says so', async () => {
  const refusal = name => expect.stringContaining(`${name} cannot cross between languages`);
  expect(shown(await run('py.f', FROM_PYTHON))).toEqual(refusal('py.f'));
  expect(shown(await run('py.holder', FROM_PYTHON))).toEqual(refusal('py.holder'));
  expect(shown(await run('ts.f', FROM_TYPESCRIPT))).toEqual(refusal('ts.f'));
});

test('a change to a crossed value lasts for one attempt', async () => {
  for (let count = 0; count < 2; count++) {
    expect(shown(await run('ts.rows.append(1)\nlen(ts.rows)', FROM_TYPESCRIPT))).toBe('2');
  }
});

test('a chain goes back and forth, with its files', async () => {
  const cells = [
    cell('setup', 'a = 1\nopen("data/log", "w").write("p")'),
    ts('setup', "const b = py.a + 1;\nrequire('fs').appendFileSync('data/log', 't');"),
    cell('setup', 'a = ts.b * 10\nopen("data/log", "a").write("p")'),
    ts('exercise'),
    cell('solution', "[20, 2, 'ptp']"),
  ];
  const code = "[py.a, b, require('fs').readFileSync('data/log', 'utf8')]";
  expect(told(await submit(code, cells))).toBe('correct: Correct!');
});

test("an error in the other language's setup is the lesson's, though nothing reads from it", async () => {
  const result = await submit('1', [
    ts('setup', 'null.x'),
    cell('exercise'),
    cell('solution', '1'),
  ]);
  expect([result.status, result.stage, result.problem.cellNumber]).toEqual(['problem', 'setup', 1]);
});
