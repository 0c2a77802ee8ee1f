/** Python in an embedded exercise: a first Submit, and a warm one, against TypeScript's. */
import { join, resolve } from 'node:path';
import { chromium, type Frame } from '@playwright/test';

import { openLesson } from '../src/course/files/lesson';
import { writePython } from '../src/course/site/python';
import type { NotebookJson } from '../src/lesson';
import { findChromium } from './lab';
import { Embedding, frameOf, WITH_PARTITIONED_STORAGE } from './support/embedding';
import { median, report } from './support/measure';

const ROUNDS = 3 * Number(process.env.ETUDE_BENCH_ROUNDS ?? 3);
/** A learner reads and types between two attempts, while the engine gets the next one ready. */
const PAUSE_MS = 2000;
const CHECKS = {
  python: 'pass_if_equal()\nfail(f"You got {submission.result}.")',
  typescript: 'passIfEqual();\nfail(`You got ${submission.result}.`);',
};

function lesson(language: string, check: string): NotebookJson {
  const sources = { 'exercise:sum': '0', solution: '1 + 2', check };
  const cells = Object.entries(sources).map(([tag, source], at) => {
    return { id: `c${at}`, cell_type: 'code', source, metadata: { tags: [tag] } };
  });
  return { metadata: { kernelspec: { name: language, language } }, cells };
}

/** Milliseconds from the press to the alert about this very answer, by the page's own clock. */
async function submit(frame: Frame, round: number): Promise<number> {
  await frame.page().bringToFront();
  await frame.locator('.cm-content').fill(`100 + ${round}`);
  // With no pause, a first Submit pays for all the loading.
  if (round) await frame.waitForTimeout(PAUSE_MS);
  return frame.evaluate(
    async expected => {
      const began = performance.now();
      document.querySelector<HTMLElement>('[data-action="submit"]:not([hidden])')!.click();
      while (!document.body.textContent.includes(expected)) {
        if (performance.now() - began > 20_000) throw new Error(document.body.textContent);
        await new Promise(resolve => setTimeout(resolve, 4));
      }
      return performance.now() - began;
    },
    `You got ${100 + round}.`,
  );
}

export async function run(): Promise<void> {
  const args = [WITH_PARTITIONED_STORAGE];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  const site = new Embedding();
  try {
    const lessons = Object.entries(CHECKS).map(([name, check]) => {
      return { name, notebook: lesson(name, check), files: {} };
    });
    await site.start(lessons);
    await writePython(join(site.folder, 'runtime'), {
      programs: resolve('jupyterlab_etude/js'),
      files: lessons.map(({ name, notebook }) => openLesson(join(site.folder, name), notebook)),
    });
    const times: number[][] = [];
    // The server compresses each file when it is first asked for, so the first visit is not timed.
    for (const rounds of [0, ROUNDS]) {
      for (const [at, { name }] of lessons.entries()) {
        const host = await browser.newPage();
        await host.goto(site.writeHost(name, site.snippet(`${name}/sum`)));
        const frame = await frameOf(host, `${name}/sum`);
        times[at] = [];
        for (let round = 0; round <= rounds; round++) times[at].push(await submit(frame, round));
        await host.close();
      }
    }
    const [[first, ...warm], [firstBase, ...warmBase]] = times;
    report('A first Submit, Python against TypeScript', first, firstBase, 'ms');
    report('A warm Submit, Python against TypeScript', median(warm), median(warmBase), 'ms');
  } finally {
    await browser.close();
    site.stop();
  }
}
