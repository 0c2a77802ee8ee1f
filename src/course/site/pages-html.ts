import type { PageData } from '../../lesson/page';
import { GENERATOR, Html, html } from '../reports/html';

export interface Listed {
  /** What a snippet names it by: its path in the folder of pages, without the ending. */
  readonly path: string;
  readonly title: string;
  readonly kind: 'exercise' | 'quiz';
}

/** Behind the sanitizer: no markup from a lesson or a learner runs, or asks another host. */
const POLICY = [
  "script-src 'self' blob: 'unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  ...['font', 'media', 'object', 'frame'].map(kind => `${kind}-src 'none'`),
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export function taskPage({ path, title, kind }: Listed, data: PageData, version: string): string {
  // So that no text can end the element, or open a comment in it.
  const json = new Html(JSON.stringify(data).replaceAll('<', '\\u003c'));
  // The link stays where a frame may run no scripts.
  const body = html`<main class="etude-Page">
<a class="etude-Page-fallback" href="../${path}.html" target="_blank">${title}</a>
</main>
<script type="application/json" id="etude-data">${json}</script>`;
  return document(title, data.task.options.locale ?? 'en', '../', kind, version, body);
}

export function listPage(
  lessons: readonly { readonly name: string; readonly pages: readonly Listed[] }[],
  version: string,
): string {
  const item = ({ path, title, kind }: Listed): Html =>
    html`<li data-exercise="${path}"><h3><a href="${path}.html">${title}</a> <small>${kind}</small></h3></li>\n`;
  const sections = lessons.map(
    ({ name, pages }) =>
      html`<h2>${name}</h2>\n${pages.length ? html`<ul>\n${pages.map(item)}</ul>` : html`<p>It has no exercises or quizzes.</p>`}\n`,
  );
  const title = 'Embed an exercise';
  const body = html`<main class="etude-Page etude-List">
<h1>${title}</h1>
<p>Paste a <strong>script</strong> line into the HTML of your page. Where scripts are removed, as in
many learning platforms, paste the <strong>frame</strong> line, which has a fixed height.</p>
<p>The lines hold the address at which you are reading this, so copy them from the published site.</p>
<noscript><p>This page needs JavaScript to show the lines.</p></noscript>
${sections}</main>`;
  return document(title, 'en', '', 'list', version, body);
}

function document(
  title: string,
  language: string,
  up: string,
  script: string,
  version: string,
  body: Html,
): string {
  return html`<!doctype html>
<html lang="${language.replaceAll('_', '-')}">
<head>
<meta charset="utf-8">
${new Html(GENERATOR)}
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${up}page.css?v=${version}">
<script type="module" src="${up}${script}.js?v=${version}"></script>
</head>
<body>
${body}
</body>
</html>
`.text;
}
