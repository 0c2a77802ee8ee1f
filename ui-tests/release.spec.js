import { existsSync } from 'node:fs';

import { axeFindings } from './support/axe';
import { expect, test } from './support/fixtures';
import { code, markdown, notebook } from './support/notebooks';

const CELLS = [
  code('add', 'exercise:add', '10', { caption: 'Add one' }),
  markdown('hint', 'hint', 'Use a plus.'),
  code('solution', 'solution', '10 + 2'),
  code('check', 'check', 'passIfEqual();'),
  code('hidden', 'hidden-check', 'passIfEqual(11);', { points: 2 }),
  markdown('prime', 'question:prime', 'Which is prime?\n\n- [x] 7\n- [ ] 8'),
];

test('a lesson is released, and a learner works in the copy', async ({ page, lesson }) => {
  const dialog = page.locator('.jp-Dialog');
  const press = name => dialog.getByRole('button', { name }).click();
  const folder = dialog.getByRole('textbox', { name: 'Folder' });
  const releaseTo = async name => {
    await folder.fill(name);
    await folder.press('Enter');
  };
  const start = () => page.evaluate(() => void window.jupyterapp.commands.execute('etude:release'));
  await lesson.open(notebook(CELLS));
  await lesson.viewSwitch.click();

  await test.step('the folder must lie inside the root', async () => {
    await page.getByRole('menuitem', { name: 'File' }).click();
    await page.getByRole('menuitem', { name: 'Release Lesson…' }).click();
    await expect(dialog.getByRole('radio', { name: /^Graded/ })).toBeChecked();
    expect(await axeFindings(page, '.etude-Release')).toEqual([]);
    await releaseTo('../../outside');
    await expect(dialog).toContainText("outside the Jupyter server's root folder");
    await press('Back');
  });

  await test.step('a lesson that fails its test is not released', async () => {
    await releaseTo('for class/week 1');
    await expect(dialog).toContainText('A solution of “add” does not pass.');
    expect(existsSync(lesson.onDisk('for class'))).toBe(false);
    await press('Close');
  });

  await test.step('the mended lesson is saved and released', async () => {
    await lesson.inPanel(({ model }) => model.cells.get(2).sharedModel.setSource('10 + 1'));
    await start();
    await press('Save and Release');
    await expect(dialog).toContainText(/a learner could read them.add \(cell 1\)/);
    expect(await axeFindings(page, '.etude-Release')).toEqual([]);
    await press('Open the Copy');
    await expect.poll(() => lesson.ids()).toEqual(['add', 'prime']);
    await expect(lesson.viewSwitch).toBeHidden();
  });

  await test.step('hints, checks and points work, with no solution', async () => {
    const add = await lesson.cell('add');
    await add.press('Hint');
    await expect(add.aids).toContainText('Use a plus.');
    await expect(add.button('Solution')).toBeHidden();
    await add.submit('12');
    await add.expectAlert('error', '11');
    await add.submit('5 + 6');
    await add.expectAlert('success', 'Correct!');
    await page.getByRole('button', { name: /^Progress:/ }).click();
    await expect(page.locator('.etude-Task').first()).toContainText(/1 of 3 points/);
  });

  await test.step('a question takes an answer, and gives no verdict', async () => {
    const prime = await lesson.cell('prime');
    await prime.node.getByRole('radio', { name: '8' }).check();
    await prime.node.getByRole('button', { name: 'Submit Answer' }).click();
    await expect(prime.node).toContainText('Your answer is saved and will be graded.');
  });
});
