import { PageConfig, PathExt } from '@jupyterlab/coreutils';

import { encodePath, FILES_FOLDER, SITE_OPTION, type SiteDescription } from '../../lesson/site';

export const site = JSON.parse(PageConfig.getOption(SITE_OPTION)) as SiteDescription;

export function siteUrl(path: string): string {
  return new URL(path, new URL(PageConfig.getBaseUrl(), location.href)).href;
}

/** With its version in the address, no cache can answer with an older file. */
export function documentUrl(path: string, version: string): string {
  return siteUrl(`${FILES_FOLDER}/${encodePath(path)}?v=${version}`);
}

/** A notebook of the learner's own gets the files of the lessons beside it. */
export function filesFor(folder: string, notebook?: string): Record<string, string> {
  const beside = site.lessons.filter(one => PathExt.dirname(one.path) === folder);
  const own = beside.filter(one => one.path === notebook);
  const files = (own.length ? own : beside).flatMap(one => Object.entries(one.files));
  return Object.fromEntries(
    files.map(([path, digest]) => [path, documentUrl(PathExt.join(folder, path), digest)]),
  );
}
