import type { LessonFile } from '../../course/files/lesson';
import { InputError } from '../../course/files/text';
import { prepareRelease, refuseOwnFolders } from '../../course/release';
import {
  browserProblems,
  earlierFiles,
  findLessons,
  placeLessons,
  writeSite,
} from '../../course/site';
import type { BrowserProblem, Placed, Released } from '../../course/site';
import type { LessonReport } from '../../course/testing';
import { EXIT } from '../exit';
import { notesText } from '../release/readable';
import { complain, say, showStatus } from '../terminal';
import { lessonText } from '../test/readable';

export interface SiteFlags {
  readonly out: string;
  readonly title: string;
  readonly packages?: string;
  readonly allowErrors?: boolean;
}

type Problem = BrowserProblem & { readonly path: string };

export async function site(paths: readonly string[], flags: SiteFlags): Promise<number> {
  const { out, allowErrors, ...options } = flags;
  const { teachers, skipped } = findLessons(paths, out);
  for (const teacher of teachers) refuseOwnFolders(teacher, out);
  // Before the long wait.
  earlierFiles(out);
  const onProblems = (problems: readonly Problem[]): void => tellProblems(problems, allowErrors);
  onProblems(
    teachers.flatMap(one => browserProblems(one).map(found => ({ ...found, path: one.path }))),
  );

  const { released, failed } = await releaseAll(teachers);
  if (failed.length) {
    for (const { path } of failed) {
      complain(`${path}: no site was built, because the lesson does not pass its test.`);
    }
    return failed.every(one => one.status === 'failed') ? EXIT.wrong : EXIT.badInput;
  }

  const lessons = placeLessons(released, out);
  showStatus('Building the site…');
  const built = await writeSite(lessons, out, {
    ...options,
    onProblems,
    programs: __dirname,
  }).finally(() => showStatus(''));
  for (const lesson of lessons) tellOf(lesson);
  list("Left out, since they are no lessons, or are learners' copies:", skipped);
  if (built.notes.length) say(`\n${built.notes.join('\n')}`);
  say(`\nBuilt ${out}. Put the folder on any static host. To try it here, run`);
  say(`  python -m http.server --bind 127.0.0.1 --directory ${quoted(out)}`);
  say(`The snippets that embed an exercise are on the site's page ${built.snippets}.`);
  return EXIT.ok;
}

async function releaseAll(
  teachers: readonly LessonFile[],
): Promise<{ released: Released[]; failed: LessonReport[] }> {
  const [released, failed]: [Released[], LessonReport[]] = [[], []];
  for (const teacher of teachers) {
    const { report, release } = await prepareRelease(teacher, {
      programs: __dirname,
      practice: true,
      onProgress: ({ done, total, label }) =>
        showStatus(`[${done + 1}/${total}] ${teacher.path}: ${label}`),
    }).finally(() => showStatus(''));
    say(lessonText(report));
    if (release) released.push({ teacher, release });
    else failed.push(report);
  }
  return { released, failed };
}

function tellProblems(problems: readonly Problem[], allowErrors = false): void {
  if (problems.length) showStatus('');
  for (const { path, cellNumber, severity, message } of problems) {
    complain(`${path}${cellNumber ? `, cell ${cellNumber}` : ''}: ${severity}: ${message}`);
  }
  if (allowErrors || problems.every(one => one.severity === 'warning')) return;
  throw new InputError(
    'No site was built, because the above cannot work in a browser. To build it all the same, add --allow-errors.',
  );
}

function tellOf({ teacher, release, withheld }: Placed): void {
  // In a course, the rest of the folder is mostly the other lessons'.
  const notes = release.notes.filter(note => note.kind !== 'unused');
  if (notes.length || withheld.length) say(`\n${teacher.path}`);
  if (notes.length) say(notesText(notes).replace(/^(?=.)/gm, '  '));
  list(
    '  Warning: these files are left out, since another lesson keeps them from learners:',
    withheld.map(one => `  ${one}`),
  );
}

function list(heading: string, items: readonly string[]): void {
  if (items.length) say([`\n${heading}`, ...items.map(item => `  ${item}`)].join('\n'));
}

function quoted(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
