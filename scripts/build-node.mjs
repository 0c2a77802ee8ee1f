// Bundles the Node programs into the Python package, with the files that they load at run time.
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const OUT = 'jupyterlab_etude/js';
const PROGRAMS = {
  cli: 'src/cli/main.ts',
  kernel: 'src/kernel/main.ts',
  reaper: 'src/runners/process/reaper-main.ts',
  runner: 'src/runners/typescript/main.ts',
};

async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [PROGRAMS[name]],
    bundle: true,
    platform: 'node',
    target: 'node24',
    external: ['typescript', 'zeromq'],
    outfile: `${OUT}/${name}.js`,
    write: false,
  });
  // Renamed into place, so that a running kernel never starts half a program.
  for (const { path, contents } of outputFiles) {
    writeFileSync(`${path}.${process.pid}`, contents);
    renameSync(`${path}.${process.pid}`, path);
  }
}

if (!existsSync(OUT)) mkdirSync(OUT, { recursive: true });
const chosen = process.argv.slice(2);
await Promise.all((chosen.length ? chosen : Object.keys(PROGRAMS)).map(bundle));
