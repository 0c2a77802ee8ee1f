import { axeFindings } from './support/axe';
import { expect, test } from './support/fixtures';
import { code, notebook } from './support/notebooks';

const SETUP = `const pets = [
  { name: 'Rex', kind: 'dog', age: 3, note: 'a | b' },
  { name: 'Tom', kind: 'cat', age: 5, note: '<b>shy</b>' },
  { name: 'Kit', kind: 'cat', age: 1, note: null },
];`;

test.use({ viewport: { width: 768, height: 900 } });

test('the rows that differ are a small table in the alert', async ({ lesson, page }, info) => {
  await lesson.open(
    notebook([
      code('pets', 'setup', SETUP),
      code('older', 'exercise:older', ''),
      code('solution', 'solution', 'pets.map(pet => ({ ...pet, age: pet.age + 1 }))'),
      code('check', 'check', 'gradeTable();'),
    ]),
  );
  await page.sidebar.close('left');
  const older = await lesson.cell('older');
  await older.submit('pets.map(pet => ({ ...pet, age: pet.age * 2 }))');
  await older.expectAlert('error', 'In all, 2 rows differ.');

  const table = older.alert.getByRole('table');
  await expect(table.locator('th')).toHaveText(['Row', '', 'name', 'kind', 'age', 'note']);
  await expect(table.locator('strong')).toHaveText(['6', '4', '10', '6']);
  await expect(table.locator('tbody td:last-child')).toHaveText([
    '"a | b"',
    '"a | b"',
    '"<b>shy</b>"',
    '"<b>shy</b>"',
  ]);

  for (const theme of ['light', 'dark']) {
    await test.step(`it is legible in the ${theme} theme`, async () => {
      if (theme === 'dark') await page.theme.setDarkTheme();
      expect(await axeFindings(page, '.etude-Alert')).toEqual([]);
      await older.alert.screenshot({ path: info.outputPath(`${theme}.png`) });
    });
  }
});
