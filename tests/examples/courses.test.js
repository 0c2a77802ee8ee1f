import { readdirSync, readFileSync } from 'node:fs';

import { readLesson } from '../../src/lesson';
import { countShown, readSections } from '../../src/lesson/sections';
import { etude } from '../support/cli';

const LANGUAGES = ['python', 'r', 'typescript'];
const pathsIn = language =>
  readdirSync(`examples/${language}`)
    .filter(name => name.endsWith('.ipynb'))
    .map(name => `examples/${language}/${name}`);
const PATHS = LANGUAGES.flatMap(pathsIn);
const notebookAt = path => JSON.parse(readFileSync(path, 'utf8'));

test('`etude test examples` passes, with no warning', () => {
  const { status, stdout } = etude(['test', 'examples', '--json']);
  const { lessons } = JSON.parse(stdout);
  expect(lessons.map(({ path }) => path.replaceAll('\\', '/'))).toEqual(PATHS);
  for (const { cases, remarks } of lessons) {
    expect([...remarks, ...cases.filter(one => one.status !== 'passed')]).toEqual([]);
    const labelsOf = kind => new Set(cases.filter(one => one.kind === kind).map(one => one.label));
    expect(labelsOf('sample')).toEqual(labelsOf('solution'));
  }
  expect(status).toBe(0);
}, 180_000);

test.each(PATHS)('%s is untouched, and opens on an exercise', path => {
  const notebook = notebookAt(path);
  const { cells, metadata } = notebook;
  expect(metadata.jupytext).toEqual({ notebook_metadata_filter: 'etude' });
  expect(cells.filter(cell => cell.metadata.etude?.state || cell.outputs?.length)).toEqual([]);

  const lesson = readLesson(notebook);
  const sections = readSections(cells, lesson);
  const shown = countShown(sections, () => false);
  const inSight = sections.slice(0, shown).flatMap(section => section.cellIds);
  expect(inSight).toContain(lesson.exercises[0].cellId);
});

test.each(LANGUAGES)('each lesson of the %s course links to the next', language => {
  const paths = pathsIn(language);
  const links = paths.map(path => /\]\(([^()]+\.ipynb)\)/.exec(readFileSync(path, 'utf8'))?.[1]);
  expect(links).toEqual([...paths.slice(1).map(path => path.split('/').at(-1)), undefined]);
});
