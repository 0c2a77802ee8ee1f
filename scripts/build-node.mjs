// Bundles the Node programs into the Python package, with the files that they load at run time.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { noticesFor, vendor } from './vendor.mjs';

const OUT = 'jupyterlab_etude/js';
const PROGRAMS = {
  cli: 'src/cli/main.ts',
  kernel: 'src/kernel/main.ts',
  host: 'src/kernel/host/main.ts',
  cells: 'src/kernel/cell-process/main.ts',
  watchdog: 'src/kernel/cell-process/watchdog.ts',
  reaper: 'src/runners/process/reaper-main.ts',
  runner: 'src/runners/typescript/main.ts',
};

/** Returns the source files that went in. */
async function bundle(name) {
  const { outputFiles, metafile } = await build({
    entryPoints: [PROGRAMS[name]],
    bundle: true,
    platform: 'node',
    target: 'node24',
    external: ['typescript', 'zeromq', '@types/node'],
    outfile: `${OUT}/${name}.js`,
    write: false,
    metafile: true,
  });
  // Renamed into place, so that a running kernel never starts half a program.
  for (const { path, contents } of outputFiles) {
    writeFileSync(`${path}.${process.pid}`, contents);
    renameSync(`${path}.${process.pid}`, path);
  }
  return Object.keys(metafile.inputs);
}

mkdirSync(OUT, { recursive: true });
// The nearest package.json decides how Node reads a .js file.
writeFileSync(`${OUT}/package.json`, '{ "private": true, "type": "commonjs" }\n');
vendor(OUT);
const chosen = process.argv.slice(2);
// The kernel starts these two.
if (chosen.includes('kernel')) chosen.push('cells', 'watchdog');
const inputs = await Promise.all(
  [...new Set(chosen.length ? chosen : Object.keys(PROGRAMS))].map(bundle),
);
if (!chosen.length) writeFileSync(`${OUT}/THIRD-PARTY-NOTICES.txt`, noticesFor(inputs.flat()));
