import { readFileSync } from 'node:fs';
import path from 'node:path';

import { expect, test } from './support/fixtures';
import { code, notebook, PYTHON } from './support/notebooks';

const CHECKOUT = path.resolve(__dirname, '..');
const ENDLESS = "print('started', flush=True)\nwhile True: pass";

const addOne = () => [
  code('base', 'setup', 'base = 10'),
  code('add', 'exercise:add', 'base + 0'),
  code('add-check', 'check', "pass_if_equal(11, 'Eleven it is.')\nfail('Not eleven.')"),
];

test('exercises beside plain cells, widgets and the debugger', async ({ page, lesson }) => {
  const widget = `import ipywidgets
button, label = ipywidgets.Button(description='Ring'), ipywidgets.Label('quiet')
button.on_click(lambda _: setattr(label, 'value', 'rung'))
ipywidgets.HBox([button, label])`;
  const cells = [
    ...addOne(),
    code('plain', '', 'extra = 5\nextra * 2'),
    code('later', 'exercise:later', 'base + extra', { inherit: 'notebook' }),
    code('widget', '', widget),
  ];
  await lesson.open(notebook(cells, { kernelspec: PYTHON }));
  const [add, plain, later] = await Promise.all(
    ['add', 'plain', 'later'].map(id => lesson.cell(id)),
  );
  await lesson.kernelIdle();

  await test.step('Run All numbers the plain cells, and not the exercises', async () => {
    await lesson.command('notebook:run-all-cells');
    await expect(later.output).toContainText('15');
    await expect(page.getByRole('button', { name: 'Ring' })).toBeVisible();
    const counts = (await lesson.save()).cells.map(cell => cell.execution_count);
    expect(counts).toEqual([1, null, null, 2, null, 3]);
    await expect(later.output).toHaveText('15');
  });

  await test.step('a changed plain cell is prepared again, and inherited', async () => {
    await plain.type('extra = 6\nextra * 2');
    await lesson.select('later');
    const prepared = () =>
      lesson.requests
        .map(({ metadata }) => metadata.etude)
        .findLast(one => one?.action === 'prepare');
    await expect.poll(() => prepared()?.exercise.chain.at(-1).code).toContain('extra = 6');
    await later.press('Run');
    await expect(later.output).toContainText('16');
  });

  await test.step('Run asks for input, and Stop ends a prompt or a loop', async () => {
    await add.type("'Hello, ' + input('Name?')");
    await add.press('Run');
    await add.node.locator('.jp-Stdin-input').fill('Ada');
    await page.keyboard.press('Enter');
    await expect(add.output).toContainText('Hello, Ada');
    await add.press('Run');
    await expect(add.node.locator('.jp-Stdin-input')).toBeVisible();
    await add.press('Stop');
    await add.expectAlert('info', 'Stopped.');
    await expect(add.node.locator('.jp-Stdin-input')).toBeHidden();
    await add.submit(ENDLESS);
    await expect(add.output).toContainText('started');
    await add.press('Stop');
    await add.expectAlert('info', 'Stopped.');
  });

  await test.step('a widget still answers after a Submit', async () => {
    await add.submit('base + 1');
    await add.expectAlert('success', 'Eleven it is.');
    await page.getByRole('button', { name: 'Ring' }).click();
    await expect(page.locator('.widget-label', { hasText: 'rung' })).toBeVisible();
  });

  await test.step('a breakpoint stops a plain cell, and Submit works while debugging', async () => {
    await page.debugger.switchOn('lesson.ipynb');
    await lesson.select('plain');
    await plain.node
      .locator('.cm-gutter.cm-breakpoint-gutter')
      .click({ position: { x: 5, y: 12 } });
    await page.debugger.waitForBreakPoints();
    await lesson.select('plain');
    await page.keyboard.press('ControlOrMeta+Enter');
    await page.debugger.waitForCallStack();
    await lesson.command('debugger:continue');
    await expect(plain.output).toContainText('12');
    await add.submit('base + 2');
    await add.expectAlert('error', 'Not eleven.');
  });
});

test('cells in another language', async ({ lesson }) => {
  const options = { language: 'typescript' };
  const cells = [
    code('script', 'setup', "const base = 10; console.log('ready');", options),
    code('add', 'exercise:add', 'const sum = base; sum', options),
    code('add-hint', 'hint', 'const sum = base + ___;'),
    code('add-solution', 'solution', 'const sum = base + 1; sum'),
    code('plain', '', 'const = lambda: 7\nconst()'),
  ];
  await lesson.open(notebook(cells, { kernelspec: PYTHON }));
  const [script, add, solution, plain] = await Promise.all(
    ['script', 'add', 'add-solution', 'plain'].map(id => lesson.cell(id)),
  );
  await lesson.kernelIdle();
  const expectLanguage = ({ editor }, name) =>
    expect(editor).toHaveAttribute('data-language', name);

  await lesson.command('notebook:run-all-cells');
  await expect(script.output).toContainText('ready');
  await expect(plain.output).toContainText('7');
  const asCode = lesson.requests.map(({ content }) => content.code).filter(Boolean);
  expect(asCode).toEqual([cells.at(-1).source]);

  await add.press('Hint');
  await expect(add.aids.locator('code.language-typescript span').first()).toHaveText('const');
  await add.submit('const sum = 1 + base; sum');
  await expect(add.bar).toContainText('Solved');
  await lesson.viewSwitch.click();
  for (const cell of [script, add, solution]) await expectLanguage(cell, 'typescript');
  await expectLanguage(plain, 'python');

  await lesson.inPanel(panel => panel.model.cells.get(1).deleteMetadata('etude'));
  for (const cell of [add, solution]) await expectLanguage(cell, 'python');
});

test('a Python kernel that cannot run exercises says what to do', async ({ lesson }) => {
  const kernelspec = { name: 'conda-env-course-py', display_name: 'Course', language: 'python' };
  await lesson.open(notebook([...addOne(), code('plain', '', '')], { kernelspec }));
  const [add, plain] = await Promise.all(['add', 'plain'].map(id => lesson.cell(id)));
  const runPlain = async source => {
    await plain.type(`${source}\nprint(${JSON.stringify(source)})`);
    await lesson.command('notebook:run-cell');
    await expect(plain.output).toContainText(source);
  };

  await test.step('Etude is missing, and then installed', async () => {
    await add.submit('base + 1');
    await add.expectAlert('warning', /not installed.*%pip install jupyterlab-etude\s/s);
    await runPlain(`import sys; sys.path.append(${JSON.stringify(CHECKOUT)})`);
    await add.press('Submit');
    await add.expectAlert('success', 'Eleven it is.');
  });

  await test.step('its host ends in mid-run', async () => {
    await runPlain(
      "import psutil; open('pid', 'w').write(str(psutil.Process().children()[0].pid))",
    );
    await add.submit(ENDLESS);
    await expect(add.output).toContainText('started');
    process.kill(Number(readFileSync(lesson.onDisk('pid'), 'utf8')));
    await add.expectAlert('warning', 'Etude stopped before this finished');
  });

  await test.step('it has another version of Etude', async () => {
    await lesson.inPanel(({ sessionContext }) => {
      const { kernel } = sessionContext.session;
      const send = kernel.requestExecute.bind(kernel);
      kernel.requestExecute = (content, dispose, { etude }) =>
        send(content, dispose, { etude: { ...etude, protocol: 999 } });
    });
    await add.press('Submit');
    await add.expectAlert('warning', /different versions.*%pip install jupyterlab-etude==\d/s);
  });

  await test.step('it is not ipykernel', async () => {
    await lesson.inPanel(async ({ sessionContext }) => {
      await sessionContext.changeKernel({ name: 'other-python' });
    });
    await add.press('Submit');
    await add.expectAlert('warning', /need the standard Python kernel.*“Other Python”/);
  });
});
