import { expect, test } from './support/fixtures';
import { code, markdown, notebook, twoExercises } from './support/notebooks';

test('hints, the solution and Start Over', async ({ page, lesson }) => {
  await lesson.open(
    notebook(
      [
        ...twoExercises(),
        code('strict', 'exercise', '0', { revealSolution: false, startOver: false }),
        code('strict-solution', 'solution', '1'),
        code('earned', 'exercise', '0', { revealSolution: 'after-correct' }),
        code('earned-solution', 'solution', '2'),
        code('patient', 'exercise', '0', { revealSolution: 2 }),
        code('patient-solution', 'solution', '3'),
        markdown('essay', 'exercise', 'Write here.'),
        markdown('essay-hint', 'hint', '![a dot](attachment:dot.gif)'),
      ].map(withDot),
    ),
  );
  const add = await lesson.cell('add');

  await test.step('hints come one at a time, by keyboard alone', async () => {
    await lesson.select('add');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await expect(add.button('Hint')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(add.aids).toHaveText([/Hint 1 of 2.*A needle/s]);
    await expect(add.aids.locator('mjx-container')).toBeVisible();
    await page.keyboard.press('Space');
    await expect(add.aids.nth(1).locator('pre')).toHaveText(
      'base + ___ // `${needle}` and `${thread}`',
    );
    await page.keyboard.press('Enter');
    await expect(add.aids).toHaveCount(0);
    await add.press('Show Hints');
    await expect(add.aids).toHaveCount(2);
  });

  await test.step('the solution opens, and can be copied', async () => {
    await add.press('Solution');
    const solution = add.node.getByRole('group', { name: 'Solution' });
    await expect(solution.locator('pre')).toHaveText('base + 1');
    await solution.getByRole('button', { name: 'Copy' }).click();
    await expect(add.button('Copied')).toBeFocused();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('base + 1');
  });

  await test.step('Start Over resets all, and can be undone in two ways', async () => {
    await add.submit('base + 3');
    await add.expectAlert('error', 'Not eleven.');
    await add.press('Start Over');
    await expect(add.editor).toHaveText('base + 0');
    await expect(add.aids).toHaveCount(0);
    await expect(add.alert).toHaveText([/back at its start/]);
    await expect(add.output).toHaveText('');
    await add.press('Undo');
    await expect(add.editor).toHaveText('base + 3');
    await expect(add.aids).toHaveCount(3);
    await add.expectAlert('error', 'Not eleven.');

    await add.press('Start Over');
    await add.editor.click();
    await page.keyboard.press('ControlOrMeta+z');
    await expect(add.editor).toHaveText('base + 3');
    await expect(add.button('Hint')).toBeVisible();
  });

  await test.step('options take buttons away, or hold the solution back', async () => {
    await expect((await lesson.cell('strict')).bar.getByRole('button')).toHaveText([
      'Run',
      'Submit',
    ]);

    const earned = await lesson.cell('earned');
    await earned.press('Solution');
    await earned.expectAlert('info', 'once your answer is correct');
    await earned.submit('2');
    await expect(earned.bar).toContainText('Solved');
    await earned.press('Solution');
    await expect(earned.aids.locator('pre')).toHaveText('2');

    const patient = await lesson.cell('patient');
    await patient.submit('8');
    await patient.expectAlert('error', '8');
    await patient.press('Solution');
    await patient.expectAlert('info', 'after 1 more attempt.');
    await patient.submit('9');
    await patient.expectAlert('error', '9');
    await patient.press('Solution');
    await expect(patient.aids.locator('pre')).toHaveText('3');
  });

  await test.step('a written answer has no Run or Submit', async () => {
    const essay = await lesson.cell('essay');
    await expect(essay.bar.getByRole('button')).toHaveText(['Start Over', 'Hint', 'Write Answer']);
    await essay.press('Write Answer');
    await expect(essay.editor).toBeFocused();
    await essay.press('Hint');
    await page.keyboard.press('Escape');
    await expect(essay.node).toBeFocused();
    await expect(essay.aids.getByAltText('a dot')).toHaveAttribute('src', /^data:image\/gif/);
  });

  await test.step('the palette and the shortcut act on the active exercise', async () => {
    const double = await lesson.cell('double');
    await double.type('base * 2');
    await page.keyboard.press('ControlOrMeta+Shift+Enter');
    await double.expectAlert('success', 'Twenty it is.');
    await expect(double.editor).toBeFocused();
    await expect(double.editor.locator('.cm-line')).toHaveText(['base * 2']);
    await page.keyboard.press('ControlOrMeta+Shift+c');
    await page.locator('.lm-CommandPalette-input').fill('Start Exercise Over');
    await page.locator('.lm-CommandPalette-item', { hasText: 'Start Exercise Over' }).click();
    await expect(double.editor).toHaveText('base * 1');
  });
});

function withDot(cell) {
  const dot = { 'image/gif': 'R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==' };
  return cell.id === 'essay-hint' ? { ...cell, attachments: { 'dot.gif': dot } } : cell;
}
