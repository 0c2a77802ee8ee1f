/** Embedded pages on one plain static server, and their hosts on another. The UI tests use it too. */
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Frame, Page } from '@playwright/test';

import { writePages, type PagedLesson } from '../../src/course/site/pages';
import { writeRuntime } from '../../src/course/site/runtime';
import { readLesson } from '../../src/lesson';

export const MAX_BYTES_TO_EDITOR = 300_000;

/**
 * Playwright turns off the partitioning of storage, which leaves another site's frame with none.
 * This takes the place of its list, and so keeps what is there to hold Chromium off the network.
 */
export const WITH_PARTITIONED_STORAGE = `--disable-features=${[
  'AimEnabled',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
]}`;

const PROGRAMS = path.resolve('jupyterlab_etude/js');
const SUB_PATH = 'my course';
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export class Embedding {
  /** The paths that the site's server was asked for, in order. */
  readonly requests: string[] = [];
  /** Each ends in a slash. */
  siteUrl = '';
  hostUrl = '';
  private readonly home = mkdtempSync(path.join(tmpdir(), 'etude-embed-'));
  private readonly servers: Server[] = [];
  private readonly packed = new Map<string, Buffer>();
  readonly folder = path.join(this.home, 'site', SUB_PATH);

  async start(lessons: readonly PagedLesson[]): Promise<void> {
    const languages = lessons.flatMap(({ notebook }) => readLesson(notebook).language ?? []);
    await writeRuntime(path.join(this.folder, 'runtime'), { programs: PROGRAMS, languages });
    this.publish(lessons);
    mkdirSync(path.join(this.home, 'host'));
    this.siteUrl = `http://127.0.0.1:${await this.serve('site')}/${encodeURI(SUB_PATH)}/`;
    // Another site, and not only another port, so that the frames are third parties.
    this.hostUrl = `http://localhost:${await this.serve('host')}/`;
  }

  publish(lessons: readonly PagedLesson[]): void {
    writePages(this.folder, { programs: PROGRAMS, lessons, runtime: 'runtime' });
  }

  snippet(exercise: string, attributes = ''): string {
    return `<script src="${this.siteUrl}embed.js" data-exercise="${exercise}" ${attributes} async></script>`;
  }

  /** Returns the page's URL. */
  writeHost(name: string, body: string): string {
    const head =
      '<title>A blog</title><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">';
    const page = `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`;
    writeFileSync(path.join(this.home, 'host', `${name}.html`), page);
    return `${this.hostUrl}${name}.html`;
  }

  stop(): void {
    for (const server of this.servers) server.close().closeAllConnections();
    rmSync(this.home, { recursive: true, force: true });
  }

  /** As static hosts do, it compresses, and sets no other header. */
  private async serve(root: 'site' | 'host'): Promise<number> {
    const server = createServer(({ url = '' }, response) => {
      try {
        const name = path.posix.normalize(decodeURIComponent(url.split('?')[0]));
        if (root === 'site') this.requests.push(name.replace(`/${SUB_PATH}/`, ''));
        const read = (): Buffer => gzipSync(readFileSync(path.join(this.home, root, name)));
        const body = this.packed.get(name) ?? read();
        if (name.includes('/runtime/')) this.packed.set(name, body);
        const type = TYPES[path.extname(name)] ?? 'application/octet-stream';
        response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' }).end(body);
      } catch {
        response.writeHead(404).end();
      }
    });
    this.servers.push(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  }

  /** What the site's server has sent, compressed. */
  bytesOf(requests: readonly string[]): number {
    const sizes = requests.map(name => gzipSync(readFileSync(path.join(this.folder, name))).length);
    return sizes.reduce((sum, size) => sum + size, 0);
  }
}

/** The frame of an exercise, once it shows an editor or a quiz. */
export async function frameOf(page: Page, exercise: string): Promise<Frame> {
  const element = await page.locator(`iframe[src*="/${exercise}.html"]`).elementHandle();
  const frame = (await element!.contentFrame())!;
  await frame.locator('.cm-content, .etude-Quiz').waitFor();
  return frame;
}
