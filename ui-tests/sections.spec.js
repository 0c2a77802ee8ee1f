import { axeFindings } from './support/axe';
import { expect, test } from './support/fixtures';
import { fourSections, notebook } from './support/notebooks';
import { installRecorder, recordedEvents } from './support/recorder';

let removeRecorder;
test.beforeAll(() => void (removeRecorder = installRecorder()));
test.afterAll(() => removeRecorder?.());

test('a lesson unfolds by Continue, and another extension hears of it', async ({
  page,
  lesson,
  tmpPath,
}) => {
  const box = page.locator('.etude-Continue');
  const onwards = box.getByRole('button', { name: 'Continue' });
  const toDo = box.getByRole('listitem');
  const cells = page.locator('.jp-Notebook .jp-Cell:visible');
  const contents = page.locator('.jp-TableOfContents .jp-tocItem-content');
  await lesson.open(notebook(fourSections(), { etude: { progressive: true } }));
  await lesson.kernelIdle();

  await test.step('what is to come stays out of sight, contents, search and Run All', async () => {
    await expect(cells).toHaveCount(3);
    await lesson.command('toc:show-panel');
    await expect(contents).toHaveText(['Numbers', 'Sums']);
    await lesson.select('add');
    await lesson.command('documentsearch:start', { searchText: '10' });
    await expect(page.locator('.jp-DocumentSearch-index-counter')).toHaveText(/\/1$/);
    await lesson.command('documentsearch:end');
    await lesson.command('notebook:run-all-cells');
    await expect((await lesson.cell('add')).output).toContainText('10');
    const sent = lesson.requests.filter(({ metadata }) => metadata.etude?.action !== 'prepare');
    expect(sent.flatMap(({ content }) => content.code || [])).toEqual([]);
    expect(lesson.actionsSent().filter(one => one.startsWith('run'))).toEqual(['run add']);
    await lesson.viewSwitch.click();
    await expect(cells).toHaveCount(15);
    await expect(box).toHaveCount(0);
    await lesson.viewSwitch.click();
  });

  await test.step('Continue waits for an attempt, and works by keyboard', async () => {
    await expect(toDo).toHaveText(['Submit an answer to “Add one”.']);
    await expect(onwards).toBeDisabled();
    await lesson.command('etude:continue');
    await expect(cells).toHaveCount(3);
    expect(await axeFindings(page)).toEqual([]);
    const add = await lesson.cell('add');
    await add.press('Hint');
    await add.press('Solution');
    await add.expectAlert('info', 'opens after 1 more attempt.');
    await add.submit('12');
    await expect(onwards).toBeEnabled();
    await add.press('Solution');
    await expect(add.aids.last()).toContainText('10 + 1');
    await onwards.press('Enter');
    await expect((await lesson.cell('products')).node).toBeFocused();
    await expect(contents).toHaveText(['Numbers', 'Sums', 'Products']);
  });

  await test.step('requireCorrect waits, but not for what cannot be correct', async () => {
    const double = await lesson.cell('double');
    await expect(double.bar).toContainText('2 attempts left');
    await double.submit('21');
    await expect(double.bar).toContainText('1 attempt left');
    await expect(toDo).toHaveText([
      'Submit a correct answer to “Double it”.',
      'Submit a correct answer to “Exercise 3”.',
      'Write your answer to “Exercise 4”.',
    ]);
    // The second of these waits behind the last attempt.
    await page.evaluate(() =>
      Promise.all([1, 2].map(() => window.jupyterapp.commands.execute('etude:submit'))),
    );
    await double.expectAlert('info', 'You have no attempts left.');
    expect(lesson.actionsSent().filter(one => one === 'submit double')).toHaveLength(2);
    await expect(double.button('Submit')).toBeDisabled();
    await double.type('22');
    await double.press('Run');
    await expect(double.output).toContainText('22');

    await (await lesson.cell('faulty')).press('Submit');
    await expect(toDo).toHaveCount(1);
    await toDo.getByRole('button').click();
    await expect((await lesson.cell('why')).node).toBeFocused();
    await page.keyboard.press('Enter');
    await (await lesson.cell('why')).type('Because.');
    await onwards.click();
    await expect(cells).toHaveCount(10);
  });

  await test.step('a heading of the learner’s own does not vanish, nor after reopening', async () => {
    await lesson.select('play');
    await lesson.command('notebook:insert-cell-below');
    await lesson.command('notebook:change-cell-to-markdown');
    const note = await lesson.cell(await lesson.activeId());
    await note.type('## My notes\nSome.');
    await lesson.close();
    await lesson.open();
    await expect(cells).toHaveCount(11);
    await lesson.select('play');
    await lesson.inPanel(({ model }) => model.sharedModel.deleteCell(14));
  });

  await test.step('allowSkip goes on at once, to the summary', async () => {
    await onwards.click();
    await expect(box).toHaveCount(0);
    await expect(page.locator('.jp-Cell .etude-Summary')).toContainText('finished 2 of 5');
  });

  await test.step('the other extension has every event', async () => {
    const events = await recordedEvents(page);
    const brief = one =>
      `${one.type} ${one.label ?? one.title} ${one.status ?? one.kind ?? one.action ?? one.code}`;
    expect(events.map(brief)).toEqual([
      'hint add hint',
      'submitted add 12',
      'result add incorrect',
      'hint add solution',
      'section Sums completed',
      'submitted double 21',
      'result double incorrect',
      'submitted double 21',
      'result double incorrect',
      'submitted faulty 1',
      'result faulty problem',
      'section Products completed',
      'section Extra skipped',
    ]);
    const path = `${tmpPath}/lesson.ipynb`;
    expect(events[2]).toMatchObject({ path, view: 'learner', score: 0, maxScore: 2, attempts: 1 });
  });
});
