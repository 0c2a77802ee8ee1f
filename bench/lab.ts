/** Opening a notebook of 200 exercises and typing in it, against JupyterLab with Etude disabled. */
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { JupyterFrontEnd } from '@jupyterlab/application';
import type { NotebookPanel } from '@jupyterlab/notebook';
import { chromium, type Browser, type Page } from '@playwright/test';

import { LabServer } from './support/lab-server';
import { median, report, timed } from './support/measure';

declare const jupyterapp: JupyterFrontEnd;

const EXERCISES = 200;
const ROUNDS = Number(process.env.ETUDE_BENCH_ROUNDS ?? 3);
/** The first screen is quick to measure and varies most, so each round has this many more of it. */
const GLANCES = 2;
const TYPED = '\nconst doubled = values.map(value => value * 2 + base);';
const KEY_INTERVAL_MS = 80;
/** Two runs of the very same page differ by about this much. */
const NOISE = 1.05;

type Trial = Partial<Record<'shown' | 'shownCpu' | 'drawn' | 'drawnCpu' | 'keyCpu', number>>;

/** Each exercise has its text, a hint, a solution and a check. */
function longLesson(): object {
  const cell = (cell_type: 'code' | 'markdown', source: string, ...tags: string[]): object => ({
    cell_type,
    source,
    metadata: { tags },
    ...(cell_type === 'code' && { outputs: [], execution_count: null }),
  });
  const exercises = Array.from({ length: EXERCISES }, (_, at) => [
    cell('markdown', `${at % 5 ? '' : `## Part ${at / 5 + 1}\n\n`}Add ${at} to \`base\`.`),
    cell('code', 'const values = [1, 2, 3];\nbase + 0;', `exercise:add-${at}`),
    cell('markdown', 'Change the `0`.', 'hint'),
    cell('code', `base + ${at}`, 'solution'),
    cell('code', `passIfEqual(${10 + at});\nfail();`, 'check'),
  ]);
  const cells = [cell('code', 'const base = 10;', 'setup'), ...exercises.flat()];
  return {
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { kernelspec: { name: 'tslang', display_name: 'TypeScript' } },
    cells: cells.map((one, at) => ({ id: `c${at}`, ...one })),
  };
}

/** Gives a function that takes some work's milliseconds, by the clock and on the main thread. */
async function stopwatch(
  page: Page,
): Promise<(name: string, work: () => Promise<unknown>) => Promise<[number, number]>> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async (): Promise<number> => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  const profiles = process.env.ETUDE_BENCH_PROFILES;
  if (profiles) await devtools.send('Profiler.enable');
  return async (name, work) => {
    if (profiles) await devtools.send('Profiler.start');
    const before = await busy();
    const times: [number, number] = [await timed(work), (await busy()) - before];
    if (profiles) {
      const { profile } = await devtools.send('Profiler.stop');
      writeFileSync(path.join(profiles, `${name}.cpuprofile`), JSON.stringify(profile));
    }
    return times;
  };
}

async function trial(
  browser: Browser,
  server: LabServer,
  enabled: boolean,
  whole: boolean,
): Promise<Trial> {
  const name = enabled ? 'enabled' : 'disabled';
  server.enableEtude(enabled);
  server.write('long.ipynb', longLesson());
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  page.setDefaultTimeout(300_000);
  await page.goto(server.url);
  await page.locator('.jp-Launcher').waitFor();
  await page.locator('#jupyterlab-splash').waitFor({ state: 'detached' });
  const measure = await stopwatch(page);

  const [shown, shownCpu] = await measure(`${name}-shown`, () =>
    page.evaluate(async () => {
      const panel: NotebookPanel = await jupyterapp.commands.execute('docmanager:open', {
        path: 'long.ipynb',
      });
      await panel.revealed;
      await panel.content.widgets[2].ready;
      await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
    }),
  );
  if (!whole) {
    await leave(page);
    return { shown, shownCpu };
  }
  // Jupyter draws the cells that are off screen while it is idle.
  const [rest, restCpu] = await measure(`${name}-drawn`, () =>
    page.evaluate(async () => {
      const { content, sessionContext } = jupyterapp.shell.currentWidget as NotebookPanel;
      await Promise.all([sessionContext.ready, ...content.widgets.map(cell => cell.ready)]);
    }),
  );
  const bars = await page.locator('.etude-Bar:not(.lm-mod-hidden)').count();
  if (bars > 0 !== enabled) throw new Error(`With Etude ${name}, there are ${bars} bars.`);

  await page.locator('.jp-CodeCell .cm-content', { hasText: 'values' }).first().click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.waitForTimeout(1000);
  const [, typingCpu] = await measure(`${name}-typing`, () =>
    page.keyboard.type(TYPED, { delay: KEY_INTERVAL_MS }),
  );
  const source = await page.evaluate(() => {
    const { content } = jupyterapp.shell.currentWidget as NotebookPanel;
    return content.widgets[2].model.sharedModel.getSource();
  });
  if (!source.endsWith(TYPED)) throw new Error(`The exercise holds: ${source}`);
  await leave(page);
  const keyCpu = typingCpu / TYPED.length;
  return { shown, shownCpu, drawn: shown + rest, drawnCpu: shownCpu + restCpu, keyCpu };
}

async function leave(page: Page): Promise<void> {
  await page.evaluate(async () => {
    const { sessionContext } = jupyterapp.shell.currentWidget as NotebookPanel;
    await sessionContext.ready;
    await sessionContext.shutdown();
  });
  await page.close();
}

export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap(name =>
    folders.map(folder => path.join(folder, name)),
  );
  return process.env.ETUDE_CHROMIUM ?? candidates.find(existsSync);
}

export async function run(): Promise<void> {
  const [ours, plain]: Trial[][] = [[], []];
  const browser = await chromium.launch({ executablePath: findChromium() });
  let server: LabServer | undefined;
  try {
    server = await LabServer.start();
    // The server is slow over its first notebook.
    await trial(browser, server, true, false);
    for (let round = 0; round < ROUNDS * (GLANCES + 1); round++) {
      // Neither always meets the colder machine.
      for (const enabled of round % 2 ? [false, true] : [true, false]) {
        (enabled ? ours : plain).push(await trial(browser, server, enabled, round < ROUNDS));
      }
    }
  } finally {
    await browser.close();
    await server?.stop();
  }
  const compare = (what: string, key: keyof Trial, most: number): void => {
    const [first, second] = [ours, plain].map(trials =>
      median(trials.flatMap(one => one[key] ?? [])),
    );
    report(what, first, second, 'ms', most);
  };
  compare('Opening, to the first screen', 'shown', 1.2);
  compare('The same, on the main thread', 'shownCpu', 1.2);
  compare('Opening, until every cell is drawn', 'drawn', 1.2);
  compare('The same, on the main thread', 'drawnCpu', 1.2);
  compare('A keystroke, on the main thread', 'keyCpu', NOISE);
}
