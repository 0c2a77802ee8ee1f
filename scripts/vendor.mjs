// Copies what the programs load at run time, trimmed, into the Python package.
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createHash } from 'node:crypto';
import { join } from 'node:path';

const ABOUT = /^(package\.json|licen[cs]e.*|third.?party.*)$/i;

/** By package, the files that are needed beside its description and licences. */
const NEEDED = {
  typescript: /^lib\/(typescript\.js|lib\.(?!dom|webworker|scripthost).*d\.ts)$/,
  '@types/node': /^(?!ts\d).*\.d\.ts$/,
  'undici-types': /\.d\.ts$/,
  zeromq: /^lib\/(index|native|load-addon|draft|util)\.js$/,
  'cmake-ts': /^build\/loader\.js$/,
};

const readJson = path => JSON.parse(readFileSync(path, 'utf8'));

export function vendor(out) {
  const target = join(out, 'node_modules');
  const stampFile = join(target, '.stamp');
  const stamp = createHash('sha256')
    .update(readFileSync(import.meta.filename))
    .update(
      Object.keys(NEEDED)
        .map(name => readJson(`node_modules/${name}/package.json`).version)
        .join(),
    )
    .digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  const draft = `${target}.${process.pid}`;
  for (const [name, needed] of Object.entries(NEEDED)) {
    for (const entry of readdirSync(`node_modules/${name}`, { recursive: true })) {
      const file = entry.replaceAll('\\', '/');
      if (ABOUT.test(file) || needed.test(file)) {
        cpSync(`node_modules/${name}/${file}`, join(draft, name, file));
      }
    }
  }
  copyAddons('node_modules/zeromq/build', join(draft, 'zeromq/build'));
  writeFileSync(join(draft, '.stamp'), stamp);
  rmSync(target, { recursive: true, force: true });
  renameSync(draft, target);
}

/** The addons use Node-API, so any that is listed loads in Node 24. */
function copyAddons(from, to) {
  const kept = Object.entries(readJson(join(from, 'manifest.json')))
    .map(([key, path]) => ({ key, path: path.replaceAll('\\', '/'), ...JSON.parse(key) }))
    // Node 24 has no 32-bit Windows build. Linux keeps its two newest, for an older C library.
    .filter(({ arch, abi }) => arch !== 'ia32' && abi >= 115);
  for (const { path } of kept) cpSync(join(from, path), join(to, path));
  const manifest = Object.fromEntries(kept.map(({ key, path }) => [key, path]));
  writeFileSync(join(to, 'manifest.json'), JSON.stringify(manifest));
}

/** The licences of the packages that these source files belong to. */
export function noticesFor(inputs) {
  const folders = inputs.flatMap(path => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set(folders)]
    .sort()
    .map(folder => {
      const { name, version, license } = readJson(`${folder}/package.json`);
      const texts = readdirSync(folder)
        .filter(file => /^(licen[cs]e|notice)/i.test(file))
        .map(file => readFileSync(`${folder}/${file}`, 'utf8').trim());
      return [`${name} ${version} (${license})`, ...texts].join('\n\n');
    })
    .join(`\n\n${'-'.repeat(80)}\n\n`);
}
