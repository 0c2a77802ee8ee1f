/** The teacher's report on the whole class. */
import type { Feedback } from '../../engine';
import { FILES } from '../marking/folder';
import type { Assignment } from '../marking/record';
import { BAND_KEY, histogram, sharesBar } from './charts';
import { figure, Html, html, page, preformatted, table } from './html';
import { feedbackHtml } from './prose';
import type { Summary } from './summary';
import { BANDS, meanOf, medianOf, type ItemTally, type Row, type Tally } from './tally';

export function classPage(
  { title, passedOver }: Assignment,
  tally: Tally,
  summary: Summary,
): string {
  const { rows, items } = tally;
  const figures = [
    ['Students', summary.students],
    ['Out of', figure(summary.max)],
    ['Mean', figure(summary.mean)],
    ['Median', figure(medianOf(tally.totals))],
    ['Left to mark', summary.toMark],
    ['Flagged', summary.flagged],
  ];
  const shares = rows.flatMap(({ total, max }) => (total === null || !max ? [] : total / max));
  const questions = items.map(({ item, bands }, at) => [
    item.title,
    `${figure(meanOf(rows.flatMap(({ scores }) => scores[at] ?? [])))}\u00a0/\u00a0${figure(item.max)}`,
    sharesBar(bands),
    ...BANDS.map(band => bands[band]),
  ]);
  const problems = items.flatMap(({ item, causes }) =>
    causes
      .top()
      .map(({ count, sample }) => [item.title, count, sample.student, preformatted(sample.cause)]),
  );
  // These two kinds have their own parts of the page, and could be the whole class.
  const flags = rows.flatMap(row =>
    row.flags
      .filter(({ kind }) => kind !== 'unmarked' && kind !== 'problem')
      .map(({ kind, label, message }) => [
        linkTo(row),
        items.find(({ item }) => item.label === label)?.item.title ?? label,
        html`${message} <code>${kind}</code>`,
      ]),
  );
  const files = passedOver.map(({ file, student, reason }) => [file, student, reason]);
  const students = rows.map(row => [
    linkTo(row),
    `${figure(row.total)} / ${figure(row.max)}`,
    [...new Set(row.flags.map(({ kind }) => kind))].join(', '),
    row.file,
  ]);
  const wrong = items.filter(one => one.wrong.top().length).map(wrongAnswers);

  return page(
    `${title}: class report`,
    html`<h1>${title}</h1>
<p class="quiet">Class report. It names students and may quote hidden checks, so keep it to yourself.</p>
<dl class="figures">${figures.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
${summary.warnings.map(warning => html`<p class="alert warning">${warning}</p>`)}
${summary.toMark > 0 && html`<p class="alert info">Some answers are left to mark, so these totals are not final. In JupyterLab, right-click ${FILES.json} and choose Mark Answers.</p>`}
${part('Totals', shares, histogram(shares))}
${part('Questions', questions, html`${table(['Question', 'Mean', 'Students', 'Full', 'Some', 'None', 'Not marked'], questions)}${BAND_KEY}`)}
${part('Problems in the lesson', problems, table(['Question', 'Students', 'Such as', 'Cause'], problems))}
${part('Flags', flags, table(['Student', 'Question', 'Flag'], flags))}
${part('Files not graded', files, table(['File', 'Student', 'Reason'], files))}
${part('Commonest wrong answers', wrong, html`${wrong}`)}
${part('Students', students, table(['Student', 'Total', 'Flags', 'File'], students))}`,
  );
}

function part(heading: string, list: readonly unknown[], body: Html): Html | false {
  return list.length > 0 && html`<section><h2>${heading}</h2>\n${body}</section>`;
}

function wrongAnswers({ item, wrong, messages }: ItemTally): Html {
  const answers = wrong.top();
  const rows = answers.map(({ count, sample: { answer, feedback } }) => [
    count,
    answer ? preformatted(answer, item.kind) : 'No answer',
    feedback && prose(feedback),
  ]);
  // Answers that differ in their spelling often share a mistake, which their feedback shows.
  const shownWith = (message: string): number =>
    answers.reduce(
      (sum, one) => sum + (one.sample.feedback?.message === message ? one.count : 0),
      0,
    );
  const shared = messages
    .top()
    .filter(({ count, sample }) => count > Math.max(1, shownWith(sample.message)));
  return html`<h3>${item.title}</h3>
${table(['Students', 'Answer', 'Feedback'], rows)}
${
  shared.length > 0 &&
  table(
    ['Students', 'Commonest feedback'],
    shared.map(({ count, sample }) => [count, prose(sample)]),
  )
}`;
}

function prose(feedback: Feedback): Html {
  return html`<div class="prose">${new Html(feedbackHtml(feedback))}</div>`;
}

function linkTo({ student, name = student, page }: Row): Html {
  return html`<a href="${FILES.pages}/${encodeURIComponent(page)}"><bdi>${name}</bdi></a>`;
}
