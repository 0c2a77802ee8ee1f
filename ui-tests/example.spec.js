import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { expect, test } from './support/fixtures';

const EXAMPLES = path.resolve(__dirname, '../examples/typescript');
const NAME = '01-first-steps.ipynb';

test('the example lesson: a wrong answer is explained, and the mended one passes', async ({
  lesson,
}) => {
  cpSync(EXAMPLES, lesson.onDisk(), { recursive: true });
  await lesson.open(undefined, NAME);

  const price = await lesson.cell('price');
  await price.submit('3 + 4');
  await price.expectAlert('error', 'That adds 3 and 4.');
  await price.submit('3 * 4');
  await price.expectAlert('success', '12 coins');

  const { cells } = JSON.parse(readFileSync(path.join(EXAMPLES, NAME), 'utf8'));
  const others = cells.filter(({ id }) => id.endsWith('-solution') && id !== 'price-solution');
  expect(others).toHaveLength(4);
  for (const { id, source } of others) {
    await test.step(`the starter fails, and ${id} passes`, async () => {
      const exercise = await lesson.select(id.replace('-solution', ''));
      await exercise.press('Submit');
      await expect(exercise.alert.getByRole('img', { name: 'Not correct' })).toBeVisible();
      await exercise.submit(source.join(''));
      await expect(exercise.bar).toContainText('Solved');
    });
  }
});
