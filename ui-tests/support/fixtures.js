import { expect, galata, test as base } from '@jupyterlab/galata';

import { LessonPage } from './lesson-page';

export { expect };

export const test = base.extend({
  // Galata's tracking of kernels chokes on the empty reply to an interrupt. It still ends sessions.
  kernels: null,

  mockSettings: [
    {
      ...galata.DEFAULT_SETTINGS,
      '@jupyterlab/docmanager-extension:plugin': { autosave: false },
    },
    { option: true },
  ],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  waitForApplication: async ({}, use) => {
    await use(async page => {
      await page.evaluate(() => window.jupyterapp.restored.then(() => {}));
      await page.locator('#jupyterlab-splash').waitFor({ state: 'detached' });
    });
  },

  lesson: async ({ page, tmpPath }, use) => {
    const errors = [];
    page.on('pageerror', error => errors.push(error.stack));
    await use(new LessonPage(page, tmpPath));
    expect(errors.filter(stack => stack?.includes('jupyterlab-etude'))).toEqual([]);
  },
});
