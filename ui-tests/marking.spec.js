import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

import { axeFindings } from './support/axe';
import { expect, test } from './support/fixtures';
import { code, markdown, notebook } from './support/notebooks';

const MARKUP = '<img src="/asked" onerror="window.ran = 1"> **so**';

const handIn = (sum, why) =>
  notebook([
    markdown('title', '', '# Week 1: Sums\n\nFind $\\sum_{i=1}^{4} i$.'),
    code('sum', 'exercise:sum', sum, { points: 2, caption: 'Add up' }),
    code('solution', 'solution', '1 + 2 + 3 + 4'),
    markdown('prompt', '', 'Why is $\\sum_{i=1}^{n} i = \\frac{n(n+1)}{2}$?'),
    markdown('why', 'exercise:why', why, { points: 4, caption: 'Explain the formula' }),
  ]);

test('marking a class', async ({ page, lesson }) => {
  const view = page.locator('.etude-Marking');
  const points = student => view.getByLabel(`Points for ${student}`);
  const saved = () => expect(view.getByRole('status')).toHaveText('All marks are saved.');
  const read = name => readFileSync(lesson.onDisk(`out/${name}`), 'utf8');
  const etude = (...words) => execFileSync('etude', words, { cwd: lesson.onDisk(), stdio: 'pipe' });
  const type = async (text, key) => {
    await page.keyboard.type(text);
    await page.keyboard.press(key);
  };
  mkdirSync(lesson.onDisk('in'), { recursive: true });
  lesson.write(handIn('', ''));
  lesson.write(
    handIn(
      '10',
      'Pair the first number with the last, and so on inwards.\nEach pair adds up to n + 1, and there are n / 2 pairs.',
    ),
    'in/ada.ipynb',
  );
  lesson.write(handIn(`console.log(${JSON.stringify(MARKUP)}); 6`, MARKUP), 'in/ben.ipynb');
  lesson.write(handIn('1 + 2 + 3', 'It works for n = 4.'), 'in/cy.ipynb');
  etude('grade', 'lesson.ipynb', 'in', '--out', 'out', '--no-sandbox');

  await test.step('opens from the file browser, at what is left to mark', async () => {
    await expect(page.locator('.jp-BreadCrumbs')).toContainText(lesson.folder);
    await lesson.command('filebrowser:refresh');
    await page.locator('.jp-DirListing-itemText', { hasText: /^out$/ }).dblclick();
    await page
      .locator('.jp-DirListing-item', { hasText: 'grades.json' })
      .click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Mark Answers' }).click();
    await expect(points('ada')).toBeFocused();
    await expect(view).toContainText('3 answers are left to mark.');
    await expect(view.locator('mjx-container')).toBeVisible();
  });

  await test.step('goes through the class by keyboard', async () => {
    await type('5', 'Enter');
    await expect(view).toContainText('Give a number from 0 to 4.');
    await expect(points('ada')).toBeFocused();
    await type('3,5', 'Tab');
    await type('What if n is odd?', 'Control+Enter');
    await expect(points('ben')).toBeFocused();
    await expect(view.locator('[data-kind=written]')).toHaveText(MARKUP);
    await type('0', 'Enter');
    await saved();
    await expect(view).toContainText('1 answer is left to mark.');
    expect(read('grades.csv')).toContain('ada,5.5,6,,2,3.5\nben,0,6,,0,0\n');
  });

  await test.step('asks about a mark that was made elsewhere meanwhile', async () => {
    etude('mark', 'out', 'cy', 'why', '--points', '2', '--comment', 'One case is no proof.');
    await page.keyboard.type('1');
    await expect(view.getByRole('alert').first()).toContainText('One case is no proof.');
    await expect(view.getByRole('status')).toHaveText('Your latest marks are not saved.');
    expect(await axeFindings(page, '.etude-Marking')).toEqual([]);
    await view.getByRole('button', { name: 'Use My Mark' }).press('Enter');
    await saved();
    expect(read('grades.csv')).toContain('cy,1,6,,0,1\n');
  });

  await test.step('overrides a score, and holds it while the marks file is damaged', async () => {
    const marks = read('marks.json');
    await page.keyboard.press('Alt+PageUp');
    await expect(view).toContainText('out of 2 (the checks gave 2)');
    await page.keyboard.press('Alt+ArrowDown');
    await expect(points('ben')).toBeFocused();
    writeFileSync(lesson.onDisk('out/marks.json'), '{');
    await type('1', 'Enter');
    await expect(view).toContainText('your marks cannot be read');
    await expect(view.getByRole('status')).toHaveText('Your latest marks are not saved.');
    await page.setViewportSize({ width: 768, height: 900 });
    await page.theme.setDarkTheme();
    expect(await axeFindings(page, '.etude-Marking')).toEqual([]);
    writeFileSync(lesson.onDisk('out/marks.json'), marks);
    await view.getByRole('button', { name: 'Try Again' }).click();
    await saved();
    expect(read('grades.csv')).toContain('ben,1,6,,1,0\n');
  });

  await test.step('saves on closing, and opens from the command', async () => {
    await page.keyboard.type('0.5');
    await lesson.command('application:close');
    await expect(view).toHaveCount(0);
    expect(read('grades.csv')).toContain('cy,1.5,6,,0.5,1\n');
    await lesson.command('etude:mark-answers');
    await expect(points('ada')).toHaveValue('3.5');
  });

  await test.step('the pages are accessible in both themes, and ask for nothing', async () => {
    const context = await page
      .context()
      .browser()
      .newContext({ viewport: { width: 900, height: 900 } });
    const reader = await context.newPage();
    const asked = [];
    reader.on('request', request => asked.push(request.url()));
    for (const [name, colorScheme] of [
      ['report.html', 'light'],
      ['feedback/ben.html', 'dark'],
    ]) {
      await reader.emulateMedia({ colorScheme });
      await reader.setContent(read(name));
      await expect(reader.getByText(MARKUP.slice(-6)).first()).toBeVisible();
      expect(await axeFindings(reader, 'html')).toEqual([]);
    }
    expect(asked).toEqual([]);
    await context.close();
  });
});
