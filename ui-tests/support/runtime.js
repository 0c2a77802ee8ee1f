/** The browser runtime on a bare page, from a plain static server, under a sub-path. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';

const ROOT = path.resolve(__dirname, '../..');
const SUB_PATH = '/some/course/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
};

/**
 * Playwright turns storage partitioning off, and a browser that blocks third-party cookies then
 * gives a frame of another site no service worker. This list replaces its own, and leaves that on.
 */
export const PARTITIONED_STORAGE =
  '--disable-features=DialMediaRouteProvider,HttpsUpgrades,MediaRouter,OptimizationHints,Translate';

/** Sends no header but a file's type, and takes nothing but GET. */
export async function serveFolder(folder) {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    requests.push(`${request.method} ${pathname}`);
    const file = path.join(folder, decodeURIComponent(pathname.slice(SUB_PATH.length)));
    const isThere =
      request.method === 'GET' &&
      pathname.startsWith(SUB_PATH) &&
      file.startsWith(folder + path.sep) &&
      statSync(file, { throwIfNoEntry: false })?.isFile();
    if (!isThere) return response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': TYPES[path.extname(file)] ?? 'text/plain' });
    response.end(readFileSync(file));
  });
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, requests, close };
}

/**
 * A site whose page has `runtime`, and `startRuntime` with its `options`. `files` are the lesson's,
 * by path; `imports` are npm packages of this repository; the rest is for `writeRuntime`.
 */
export async function serveRuntime({ files = {}, imports = [], ...choice }) {
  const folder = mkdtempSync(path.join(tmpdir(), 'etude-runtime-'));
  const site = path.join(folder, 'site');
  const { writeRuntime, openLesson } = loadBuilder();
  const source = imports.map(name => `import '${name}';`).join('\n');
  const importer = openLesson(path.join(ROOT, 'lesson.ipynb'), {
    metadata: { kernelspec: { name: 'tslang' } },
    cells: [{ cell_type: 'code', source }],
  });
  const programs = path.join(ROOT, 'jupyterlab_etude/js');
  writeRuntime(path.join(site, 'runtime'), { programs, lessons: [importer], ...choice });

  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(site, 'files', name)), { recursive: true });
    writeFileSync(path.join(site, 'files', name), content);
  }
  writePage(site, Object.keys(files));
  const server = await serveFolder(site);
  const close = () => {
    server.close();
    rmSync(folder, { recursive: true, force: true });
  };
  return { ...server, page: `${server.url}index.html`, folder: site, close };
}

/** Has a page or a frame serve a request, and gives the reply with what was emitted as `events`. */
export function serveIn(page, request, lines) {
  return page.evaluate(
    async ([request, lines]) => {
      const events = [];
      const ask = lines ? async () => lines.shift() : undefined;
      const reply = await window.runtime.serve(request, { emit: one => events.push(one), ask });
      return { ...reply, events };
    },
    [request, lines],
  );
}

export function executeIn(page, code, language = 'typescript', lines = []) {
  return page.evaluate(
    async ([code, language, lines]) => {
      const events = [];
      const io = { emit: one => events.push(one), ask: async () => lines.shift() };
      return { status: await window.runtime.execute(code, language, io), events };
    },
    [code, language, lines],
  );
}

function loadBuilder() {
  const contents = `export { writeRuntime } from './src/course/site/runtime';
    export { openLesson } from './src/course/files/lesson';`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: 'node',
    external: ['typescript'],
    write: false,
  });
  const module = { exports: {} };
  const run = new Function('module', 'require', outputFiles[0].text);
  run(module, createRequire(path.join(ROOT, 'package.json')));
  return module.exports;
}

function writePage(site, names) {
  const contents = `import { startRuntime } from './src/site/runtime';
    const address = name => new URL(name, location.href).href;
    const files = ${JSON.stringify(names)}.map(name => [name, address('files/' + name)]);
    const options = { base: address('runtime/'), files: Object.fromEntries(files) };
    Object.assign(window, { startRuntime, options, runtime: startRuntime(options) });`;
  const outfile = path.join(site, 'page.js');
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, outfile });
  const head = '<!doctype html><title>Runtime</title><link rel="icon" href="data:,">';
  writeFileSync(path.join(site, 'index.html'), `${head}<script src="page.js"></script>`);
}
