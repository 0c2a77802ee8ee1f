import { expect, test } from './support/fixtures';
import { code, markdown, notebook, twoExercises } from './support/notebooks';

test('a learner’s moves, copies and deletions break no exercise', async ({ page, lesson }) => {
  await lesson.open(notebook(twoExercises()));
  const original = await lesson.ids();
  const inSight = page.locator('.jp-Cell:visible');
  const expectBothWork = async () => {
    const [add, double] = [await lesson.cell('add'), await lesson.cell('double')];
    await expect(add.aids).toHaveCount(1);
    await add.submit('base + 1');
    await add.expectAlert('success', 'Eleven it is.');
    await double.submit('base * 2');
    await double.expectAlert('success', 'Twenty it is.');
  };
  await (await lesson.cell('add')).press('Hint');

  await test.step('merging and splitting are refused', async () => {
    for (const command of ['merge-cell-below', 'merge-cell-above', 'split-cell-at-cursor']) {
      await lesson.select(command === 'merge-cell-above' ? 'between' : 'add');
      await lesson.command(`notebook:${command}`);
    }
    await expect(page.getByText('That would break an exercise').first()).toBeVisible();
    expect(await lesson.ids()).toEqual(original);
  });

  await test.step('a move passes one visible cell, and the exercise keeps its checks', async () => {
    await lesson.select('add');
    await lesson.command('notebook:move-cell-down');
    await lesson.command('notebook:move-cell-down');
    expect((await lesson.ids()).slice(-4)).toEqual(['between', 'double', 'add', 'double-check']);
    expect(await lesson.activeId()).toBe('add');
    await expect(inSight).toHaveCount(5);
    await expectBothWork();
    await expect(lesson.viewSwitch).not.toBeChecked();
  });

  await test.step('so does one that is cut and pasted', async () => {
    await lesson.select('double');
    await lesson.command('notebook:cut-cell');
    await lesson.select('base');
    await lesson.command('notebook:paste-cell-below');
    expect((await lesson.ids())[2]).toBe('double');
    await expectBothWork();
  });

  await test.step('a copy works like the original, with its own answer', async () => {
    await lesson.select('add');
    await lesson.command('notebook:duplicate-below');
    const copy = await lesson.cell(await lesson.activeId());
    await copy.submit('base + 2');
    await copy.expectAlert('error', 'Not eleven.');
    await (await lesson.cell('add')).expectAlert('success', 'Eleven it is.');
    await lesson.command('notebook:delete-cell');
  });

  await test.step('deleting everything spares the hidden cells, and undo brings all back', async () => {
    await lesson.save();
    await lesson.inPanel(panel => panel.model.sharedModel.clearUndoHistory());
    await lesson.select('title');
    await lesson.command('notebook:select-all');
    await lesson.command('notebook:delete-cell');
    await expect(inSight).toHaveCount(1);
    expect((await lesson.ids()).filter(id => original.includes(id))).toHaveLength(5);
    await expect(inSight).toBeFocused();
    await page.keyboard.press('z');
    await expect(page.locator('.etude-Bar:visible')).toHaveCount(2);
    await expect(page.locator('.etude-Alert[data-type="success"]')).toHaveCount(2);
    await expectBothWork();
  });

  await test.step('checks stay with their exercise in a file that keeps no cell ids', async () => {
    await lesson.close();
    const cells = twoExercises().map(cell => ({ ...cell, id: undefined }));
    await lesson.open({ ...notebook(cells), nbformat_minor: 4 }, 'old.ipynb');
    await lesson.select((await lesson.ids())[8]);
    await lesson.command('notebook:move-cell-up');
    await lesson.command('notebook:move-cell-up');
    await lesson.close();
    await lesson.open(undefined, 'old.ipynb');
    const double = await lesson.cell((await lesson.ids())[2]);
    await double.submit('base * 2');
    await double.expectAlert('success', 'Twenty it is.');
  });
});

test('a long lesson works in each windowing mode', async ({ page, lesson }) => {
  const cells = Array.from({ length: 30 }, (_, at) => [
    markdown(`text-${at}`, '', `Give ${at}.`),
    code(`task-${at}`, 'exercise', '-1'),
    code(`hint-${at}`, 'hint', '// A long hint.\n'.repeat(20)),
    code(`check-${at}`, 'check', `passIfEqual(${at}, 'That is ${at}.');`),
  ]).flat();

  for (const mode of ['full', 'defer', 'none', 'contentVisibility']) {
    await test.step(mode, async () => {
      await lesson.setSetting('windowingMode', mode, '@jupyterlab/notebook-extension:tracker');
      await lesson.open(notebook(cells));
      expect(await lesson.inPanel(panel => panel.content.notebookConfig.windowingMode)).toBe(mode);
      // Hidden cells must not use up the window.
      await expect((await lesson.cell('task-4')).bar).toBeInViewport();

      for (const at of [0, 29]) {
        const task = await lesson.select(`task-${at}`);
        await task.submit(String(at));
        await task.expectAlert('success', `That is ${at}.`);
      }
      const first = await lesson.select('task-0');
      await first.press('Hint');
      await expect(first.aids).toContainText('A long hint');
      const parts = [first.bar, first.editor, first.output, first.alert, first.aids];
      const tops = await Promise.all(parts.map(async part => (await part.boundingBox()).y));
      expect(tops).toEqual(tops.toSorted((a, b) => a - b));
      await expect(page.locator('.cm-content:visible', { hasText: 'passIfEqual' })).toHaveCount(0);
      await lesson.close();
    });
  }
});
