/** An embedded exercise: the bytes before its editor shows, and a warm Submit against JupyterLab's. */
import type { JupyterFrontEnd } from '@jupyterlab/application';
import type { NotebookPanel } from '@jupyterlab/notebook';
import { chromium, type Frame, type Page } from '@playwright/test';

import type { NotebookJson } from '../src/lesson';
import { findChromium } from './lab';
import {
  Embedding,
  frameOf,
  MAX_BYTES_TO_EDITOR,
  WITH_PARTITIONED_STORAGE,
} from './support/embedding';
import { LabServer } from './support/lab-server';
import { median, report } from './support/measure';

declare const jupyterapp: JupyterFrontEnd;

const ROUNDS = 5 * Number(process.env.ETUDE_BENCH_ROUNDS ?? 3);
const WARM_UPS = 2;
/** A learner reads and types between two attempts, while the engine gets the next one ready. */
const PAUSE_MS = 1000;

function lesson(): NotebookJson {
  const cells = [
    ['', 'Double each of `values`, and add up the results.'],
    ['setup', 'const values: number[] = [1, 2, 3];'],
    ['exercise:total', 'values'],
    ['solution', 'values.reduce((sum, value) => sum + 2 * value, 0)'],
    ['check', "passIfEqual(12);\nfail('You got {{result}}.');"],
  ].map(([tag, source], at) => ({
    id: `c${at}`,
    source,
    ...(tag
      ? { cell_type: 'code', metadata: { tags: [tag] }, outputs: [], execution_count: null }
      : { cell_type: 'markdown', metadata: {} }),
  }));
  const kernelspec = { name: 'tslang', display_name: 'TypeScript', language: 'typescript' };
  return Object.assign({ metadata: { kernelspec }, cells }, { nbformat: 4, nbformat_minor: 5 });
}

/** Milliseconds from the press to the alert about this very answer, by the page's own clock. */
async function submit(page: Page, frame: Frame, editor: string, round: number): Promise<number> {
  await page.bringToFront();
  await frame.locator(editor).fill(`values.length * 100 + ${round}`);
  await page.waitForTimeout(PAUSE_MS);
  return frame.evaluate(
    expected =>
      new Promise<number>((resolve, reject) => {
        const began = performance.now();
        const alerts = (): string =>
          [...document.querySelectorAll('.etude-Alert')].map(one => one.textContent).join();
        const observer = new MutationObserver(() => {
          if (!alerts().includes(expected)) return;
          observer.disconnect();
          resolve(performance.now() - began);
        });
        observer.observe(document.body, { childList: true, subtree: true });
        setTimeout(() => reject(new Error(`No "${expected}" in: ${alerts()}`)), 120_000);
        document.querySelector<HTMLElement>('[data-action="submit"]:not([hidden])')!.click();
      }),
    `You got ${300 + round}.`,
  );
}

async function openInLab(page: Page, server: LabServer): Promise<void> {
  server.write('sums.ipynb', lesson());
  await page.goto(server.url);
  await page.locator('.jp-Launcher').waitFor();
  await page.locator('#jupyterlab-splash').waitFor({ state: 'detached' });
  await page.evaluate(async () => {
    const panel: NotebookPanel = await jupyterapp.commands.execute('docmanager:open', {
      path: 'sums.ipynb',
    });
    await panel.sessionContext.ready;
  });
}

export async function run(): Promise<void> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [WITH_PARTITIONED_STORAGE],
  });
  const site = new Embedding();
  let server: LabServer | undefined;
  try {
    await site.start([{ name: 'sums', notebook: lesson(), files: {} }]);
    const host = await browser.newPage();
    await host.goto(site.writeHost('post', site.snippet('sums/total')));
    const frame = await frameOf(host, 'sums/total');
    // The editor's colours, which follow it, are counted too.
    await host.waitForLoadState('networkidle');
    const kilobytes = site.bytesOf(site.requests) / 1000;
    report('Compressed, until the editor shows', kilobytes, MAX_BYTES_TO_EDITOR / 1000, 'kB', 1);
    const early = site.requests.filter(name => name.includes('runtime'));
    if (early.length) throw new Error(`The runtime loaded before it was needed: ${early}`);

    server = await LabServer.start();
    const lab = await browser.newPage();
    lab.setDefaultTimeout(300_000);
    await openInLab(lab, server);
    const [ours, theirs]: number[][] = [[], []];
    for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
      ours.push(await submit(host, frame, '.cm-content', round));
      theirs.push(await submit(lab, lab.mainFrame(), '.etude-mod-exercise .cm-content', round));
    }
    const [embedded, inLab] = [ours, theirs].map(times => median(times.slice(WARM_UPS)));
    report('A warm Submit, embedded against JupyterLab', embedded, inLab, 'ms', 2);
  } finally {
    await browser.close();
    site.stop();
    await server?.stop();
  }
}
