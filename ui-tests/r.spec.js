import { cpSync, existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { axeFindings } from './support/axe';
import { expect, test } from './support/fixtures';
import { code, notebook, R } from './support/notebooks';

const ENGINE = /\/etude\/engine/;
const ENDLESS = 'cat("started\\n"); repeat Sys.sleep(0.05)';

/** Keeps the engine's sockets in `window.sockets`. With `window.isUnserved` they find no route. */
function watchSockets({ sessionContext }) {
  window.sockets = [];
  sessionContext.session.kernel.serverSettings.WebSocket = class extends WebSocket {
    constructor(url, protocols) {
      super(window.isUnserved ? url.replace('/etude/', '/absent/') : url, protocols);
      if (url.includes('/etude/')) window.sockets.push(this);
    }
  };
}

test('exercises beside IRkernel', async ({ page, lesson }) => {
  const file = name => JSON.stringify(lesson.onDisk(name));
  const note = word => `cat("${word} ", file = ${file('log')}, append = TRUE)`;
  const cells = [
    code('base', 'setup', 'base.rate <- 10; my.birds <- data.frame(wing.span = 1)'),
    code('first', '', `Sys.sleep(1); ${note('first')}`),
    code('add', 'exercise:add', `Sys.sleep(0.3); ${note('add')}; base.rate`),
    code('check', 'check', 'pass_if_equal(11, "Eleven it is.")\nfail("Not eleven.")'),
    code('last', '', `cat(readLines(${file('log')}, warn = FALSE), base.rate * 2, sep = "")`),
    code(
      'ask',
      'question',
      'list(prompt = paste("Twice", base.rate), type = "number", answers = list(20))',
    ),
    code('typed', 'exercise', 'const n: number = 6;\nn * 7', { language: 'typescript' }),
  ];
  await lesson.open(notebook(cells, { kernelspec: R }));
  const [first, add, last, typed] = await Promise.all(
    ['first', 'add', 'last', 'typed'].map(id => lesson.cell(id)),
  );
  const runEndlessly = async () => {
    await add.submit(ENDLESS);
    await expect(add.output).toContainText('started');
  };
  await lesson.kernelIdle();
  await lesson.inPanel(watchSockets);

  await test.step('Run All keeps the order, and setup runs in the kernel too', async () => {
    await lesson.command('notebook:run-all-cells');
    await expect(last.output).toHaveText(/first add 20/);
    await expect(add.output).toContainText('[1] 10');
    await expect(typed.output).toContainText('42');
    await expect((await lesson.cell('ask')).node).toContainText('Twice 10');
    expect(lesson.requests.map(({ metadata }) => metadata.cellId)).toEqual([
      'base',
      'first',
      'last',
    ]);
  });

  await test.step('a plain cell that fails skips the rest', async () => {
    await first.type('stop("no")');
    await lesson.command('notebook:run-all-cells');
    await add.expectAlert('info', 'a cell before it failed');
    await expect(last.output).toBeEmpty();
    await expect(last.node.locator('.jp-InputPrompt')).not.toContainText('*');
  });

  await test.step('the editor completes, marks an error and inserts a pipe', async () => {
    await add.type('my.birds$wing.');
    await page.keyboard.press('Tab');
    await expect(page.locator('.jp-Completer-match:visible')).toHaveText(['wing.span']);
    await page.keyboard.press('Enter');
    await page.keyboard.press('ControlOrMeta+Shift+m');
    await page.keyboard.insertText('sum(10) 1\n');
    await expect(add.editor).toHaveText('my.birds$wing.span |> sum(10) 1');
    await expect(add.editor).toHaveAttribute('data-language', 'r');
    await expect(add.node.locator('.cm-lintRange')).toHaveText('1');
    for (let left = 3; left; left--) await page.keyboard.press('Backspace');
    await page.keyboard.press('ControlOrMeta+Shift+Enter');
    await add.expectAlert('success', 'Eleven it is.');
  });

  await test.step('Run asks for input', async () => {
    await add.type('paste("Hello,", readline("Name?"))');
    await add.press('Run');
    await add.node.locator('.jp-Stdin-input').fill('Ada');
    await page.keyboard.press('Enter');
    await expect(add.output).toContainText('Hello, Ada');
  });

  await test.step('Stop and the interrupt button end a loop', async () => {
    for (const stop of [
      () => add.press('Stop'),
      () => lesson.command('notebook:interrupt-kernel'),
    ]) {
      await runEndlessly();
      await stop();
      await add.expectAlert('info', 'Stopped.');
    }
  });

  await test.step('Stop on a queued exercise spares the cell ahead of it', async () => {
    await first.type(`while (!file.exists(${file('go')})) Sys.sleep(0.02); "finished"`);
    await page.keyboard.press('ControlOrMeta+Enter');
    await add.submit('base.rate + 2');
    await expect(add.bar).toContainText('Waiting for the kernel');
    await add.press('Stop');
    await add.expectAlert('info', 'Stopped.');
    await add.press('Submit');
    writeFileSync(lesson.onDisk('go'), '');
    await expect(first.output).toContainText('finished');
    await add.expectAlert('error', 'Not eleven.');
  });

  await test.step('a restart and a lost connection are explained', async () => {
    await runEndlessly();
    await lesson.inPanel(panel => panel.sessionContext.restartKernel());
    await add.expectAlert('warning', 'restarted before this finished');
    await runEndlessly();
    expect(await page.evaluate(() => window.sockets.map(one => one.readyState))).toEqual([3, 1]);
    await page.evaluate(() => {
      window.isUnserved = true;
      window.sockets[1].close();
    });
    await add.expectAlert('warning', 'connection to the Jupyter server was lost');
  });

  await test.step('so is a server without the extension', async () => {
    await page.route(ENGINE, route => route.fulfill({ status: 404 }));
    await add.submit('11');
    await add.expectAlert('warning', 'jupyter server extension enable');
    await page.evaluate(() => (window.isUnserved = false));
    await add.press('Submit');
    await add.expectAlert('success', 'Eleven it is.');
  });

  await test.step('the engine ends when the notebook is closed', async () => {
    await lesson.close();
    await expect.poll(() => page.evaluate(() => window.sockets.at(-1).readyState)).toBe(3);
  });
});

test('the R example is solved, tested and released', async ({ page, lesson }) => {
  cpSync(path.resolve(__dirname, '../examples/r'), lesson.onDisk(), { recursive: true });
  await lesson.open(undefined, '01-first-steps.ipynb');

  await test.step('a data frame, and a chart of it', async () => {
    const totals = await lesson.select('totals');
    await totals.submit('totals <- aggregate(count ~ bird, birds, sum)\ntotals');
    await totals.expectAlert('success', 'The sparrows win');
    await expect(totals.output).toContainText('sparrow');
    const chart = await lesson.select('chart');
    await chart.submit('barplot(totals$count, names.arg = totals$bird, ylab = "Visits")');
    await chart.expectAlert('success', 'at a glance');
    await expect(chart.output.locator('img')).toBeVisible();
    expect(await axeFindings(page, '.etude-Slot')).toEqual([]);
  });

  await test.step('Release tests it first, with an inserted exercise', async () => {
    await lesson.viewSwitch.click();
    await lesson.command('etude:insert-exercise');
    await lesson.save('01-first-steps.ipynb');
    await page.evaluate(() => void window.jupyterapp.commands.execute('etude:release'));
    const dialog = page.locator('.jp-Dialog');
    await dialog.getByRole('textbox', { name: 'Folder' }).fill('class');
    await page.keyboard.press('Enter');
    await expect(dialog.getByRole('button', { name: 'Open the Copy' })).toBeVisible();
    expect(existsSync(lesson.onDisk('class/data/birds.csv'))).toBe(true);
  });
});
