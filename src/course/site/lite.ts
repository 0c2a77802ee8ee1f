/** JupyterLite, with Etude's two extensions and no others. */
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

import { SITE_OPTION, type SiteDescription } from '../../lesson/site';
import { InputError } from '../files/text';
import { digestOf } from './documents';

interface LiteOptions {
  readonly programs: string;
  /** The folder of notebooks and files. */
  readonly documents: string;
  /** An empty folder, for what the build leaves behind. */
  readonly scratch: string;
  readonly description: SiteDescription;
}

/** A lesson opens in `notebooks`, its links by way of `tree`, and a data file in `edit`. */
const APPS = ['notebooks', 'tree', 'edit', 'lab'];
const DISABLED = [
  // These need a server, or are for authors.
  'jupyterlab-etude:author',
  'jupyterlab-etude:marking',
  'jupyterlab-etude:release',
  'jupyterlab-etude:testing',
  // These lead away from the lesson, where the front page is the way to the others.
  '@jupyter-notebook/application-extension:pages',
  '@jupyter-notebook/console-extension',
  '@jupyter-notebook/notebook-extension:open-tree-tab',
  '@jupyterlite/notebook-application-extension:logo',
  // A learner would take "Last checkpoint", "Not trusted" and a green tick for word of their work.
  '@jupyterlite/apputils-extension:kernel-status',
  '@jupyter-notebook/notebook-extension:checkpoints',
  '@jupyter-notebook/notebook-extension:trusted',
  // It would stand between the runtime and its files, and needs HTTPS.
  '@jupyterlite/application-extension:service-worker-manager',
];
const INCOMPLETE = "Etude's extensions are incomplete. In a checkout, run `npm run build`.";
const UNUSED = /^(rspack\..*|doc|package\.json|service-worker\.js|jupyterlite\.schema\..*)$/;

export async function writeLite(site: string, options: LiteOptions): Promise<void> {
  const { programs, documents, scratch, description } = options;
  const extensions = [join(programs, '..', 'labextension'), join(programs, 'site', 'lite')];
  if (!extensions.every(one => existsSync(join(one, 'package.json'))))
    throw new InputError(INCOMPLETE);
  const build = {
    apps: APPS,
    output_dir: site,
    contents: [documents],
    // The release has chosen the files already.
    ignore_contents: [],
    federated_extensions: extensions,
    ignore_sys_prefix: ['federated_extensions'],
    no_sourcemaps: true,
    no_unused_shared_packages: true,
  };
  mkdirSync(scratch, { recursive: true });
  const config = { LiteBuildConfig: build, ContentsManager: { allow_hidden: true } };
  writeFileSync(join(scratch, 'jupyter_lite_config.json'), JSON.stringify(config));
  await runBuild(scratch);

  for (const name of readdirSync(site).filter(one => UNUSED.test(one))) {
    rmSync(join(site, name), { recursive: true });
  }
  rewrite(join(site, 'jupyter-lite.json'), text => {
    const json = JSON.parse(text) as { 'jupyter-config-data': { federated_extensions: object[] } };
    // JupyterLite passes over an extension that is half built.
    if (json['jupyter-config-data'].federated_extensions.length < extensions.length) {
      throw new InputError(INCOMPLETE);
    }
    Object.assign(json['jupyter-config-data'], pageConfig(description));
    return JSON.stringify(json);
  });
  rewrite(join(site, 'manifest.webmanifest'), text =>
    JSON.stringify({ ...(JSON.parse(text) as object), shortcuts: [] }),
  );
  // All else that changes with a lesson is versioned by this file, so no cache may answer for it.
  rewrite(join(site, 'config-utils.js'), text =>
    text.replace('fetch(liteUrl)', "fetch(liteUrl, { cache: 'no-cache' })"),
  );
}

function pageConfig(description: SiteDescription): object {
  return {
    [SITE_OPTION]: description,
    contentsAllJsonFile: `all.json?v=${digestOf(description)}`,
    defaultKernelName: description.kernels[0].name,
    disabledExtensions: DISABLED,
    exposeAppInBrowser: true,
    settingsOverrides: { '@jupyterlab/apputils-extension:themes': { 'adaptive-theme': true } },
  };
}

/** Apart from the user's own settings for JupyterLite. */
async function runBuild(scratch: string): Promise<void> {
  const python = process.env.ETUDE_PYTHON || 'python3';
  const inherited = Object.entries(process.env).filter(([name]) => !/^JUPYTER(LITE)?_/.test(name));
  const env = { ...Object.fromEntries(inherited), JUPYTER_CONFIG_DIR: scratch };
  const command = ['-m', 'jupyterlab_etude.lite', 'build'];
  try {
    await promisify(execFile)(python, command, { cwd: scratch, env, maxBuffer: 2 ** 28 });
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    const cause = (stderr || message).trim().split('\n').slice(-10).join('\n');
    throw new InputError(`JupyterLite could not be built with ${python}:\n${cause}`);
  }
}

function rewrite(path: string, change: (text: string) => string): void {
  writeFileSync(path, change(readFileSync(path, 'utf8')));
}
