import { expect, test } from './support/fixtures';
import { code, notebook, twoExercises } from './support/notebooks';

const HOSTILE =
  '<b>Bold</b><img src="x" onerror="window.hacked = 1"><script>window.hacked = 1</script>';

test('alerts of each type and location', async ({ page, lesson }) => {
  const restored = {
    code: '1',
    correct: false,
    message: HOSTILE,
    type: 'custom',
    location: 'append',
  };
  await lesson.open(
    notebook([
      code('any', 'exercise', ''),
      code('any-check', 'check', 'graded(submission.result);'),
      code('saved', 'exercise', '1', { state: { feedback: restored, hintsShown: 'many' } }),
    ]),
  );
  const any = await lesson.cell('any');
  const judge = verdict => any.submit(`console.log('printed'); (${JSON.stringify(verdict)})`);
  const top = async locator => (await locator.boundingBox()).y;

  await test.step('each type has its own colour, and is announced', async () => {
    const colours = new Set();
    for (const type of ['success', 'info', 'warning', 'error', 'custom']) {
      await judge({ correct: type === 'success', type, message: `It is ${type}.` });
      await any.expectAlert(type, `It is ${type}.`);
      await expect(any.node.getByRole('alert')).toContainText(`It is ${type}.`);
      colours.add(await any.alert.evaluate(node => getComputedStyle(node).backgroundColor));
    }
    expect(colours.size).toBe(5);
  });

  await test.step('it stands after, before or in place of the output', async () => {
    expect(await top(any.alert)).toBeGreaterThan(await top(any.output));
    await judge({ correct: false, location: 'prepend', message: 'Before: $e^x$' });
    await expect(any.alert.locator('mjx-container')).toBeVisible();
    expect(await top(any.alert)).toBeLessThan(await top(any.output));
    await judge({ correct: false, location: 'replace', message: 'Instead.' });
    await any.expectAlert('error', 'Instead.');
    await expect(any.output).toHaveText('');
    await any.press('Run');
    await expect(any.output).toContainText('printed');
    await expect(any.alert.and(page.getByRole('status'))).toContainText('Instead.');
  });

  await test.step('messages are sanitized, also from the file', async () => {
    for (const type of ['custom', 'error']) {
      await judge({ correct: false, type, message: HOSTILE });
      await any.expectAlert(type, 'Bold');
      await expect(any.alert.locator('b')).toHaveText('Bold');
    }
    const saved = await lesson.cell('saved');
    await expect(saved.node.getByRole('status').locator('b')).toHaveText('Bold');
    await expect(page.locator('.etude-Alert :is(script, [onerror])')).toHaveCount(0);
    expect(await page.evaluate(() => window.hacked)).toBeUndefined();
  });

  await test.step('a syntax error is underlined until the code changes', async () => {
    const underlined = any.node.locator('.etude-Underline');
    await any.submit('const word = “hello”;');
    await expect(underlined.first()).toContainText('“');
    await any.editor.click();
    await page.keyboard.press('End');
    await page.keyboard.type('x');
    await expect(underlined).toHaveCount(0);
    await expect(any.alert.getByText('Your code has changed')).toBeVisible();
    await page.keyboard.press('Backspace');
    await expect(any.alert.getByText('Your code has changed')).toBeHidden();
    await expect(underlined.first()).toBeVisible();
  });
});

test('answers, hints and feedback survive saving, reopening and a reload', async ({
  page,
  lesson,
}) => {
  await lesson.open(notebook(twoExercises()));
  const first = await lesson.cell('add');
  await first.press('Hint');
  await first.submit('base + 1');
  await first.expectAlert('success', 'Eleven it is.');
  const second = await lesson.cell('double');
  await second.submit('base * 3');
  await second.expectAlert('error', 'Not twenty.');
  await second.type('base * 4');

  const saved = await lesson.save();
  expect(saved.metadata.etude).toEqual({ version: 1 });
  expect(saved.cells[2].metadata.etude).toMatchObject({
    caption: 'Add one',
    state: { starter: 'base + 0', hintsShown: 1, attempts: 1, feedback: { code: 'base + 1' } },
  });

  const expectAsLeft = async () => {
    const [add, double] = [await lesson.cell('add'), await lesson.cell('double')];
    await expect(add.editor).toHaveText('base + 1');
    await expect(add.aids).toHaveCount(1);
    await expect(add.bar).toContainText('Solved');
    await add.expectAlert('success', 'Eleven it is.');
    await expect(double.alert.getByText('Your code has changed')).toBeVisible();
    await expect(page.locator('.etude-Alert[role="alert"]')).toHaveCount(0);
    await lesson.kernelIdle();
    expect(await lesson.inPanel(panel => panel.model.dirty)).toBe(false);
    expect(lesson.actionsSent().filter(action => !/^(prepare|editor)/.test(action))).toEqual([]);
  };
  await lesson.close();
  lesson.requests.length = 0;
  await lesson.open();
  await expectAsLeft();
  await page.reload();
  await lesson.open();
  await expectAsLeft();

  await test.step('reloading from disk is no edit of the learner’s', async () => {
    const revised = twoExercises().toSpliced(3, 0, code('new', 'exercise', '0'));
    revised[1].metadata.tags = ['setup:add'];
    lesson.write(notebook(revised));
    await lesson.inPanel(panel => panel.context.revert());
    const add = await lesson.cell('add');
    await expect(add.editor).toHaveText('base + 0');
    await expect(add.alert).toHaveCount(0);
    await expect(lesson.viewSwitch).not.toBeChecked();
    const own = ({ metadata: { tags, etude } }) => ({ tags, etude });
    expect((await lesson.save()).cells.map(own)).toEqual(revised.map(own));
  });
});
