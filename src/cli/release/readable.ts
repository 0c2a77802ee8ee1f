/** The notes of a release as text for a terminal. */
import type { Need, ReleaseNote } from '../../lesson';
import { groupNotes, type Topic } from '../../lesson/release/topics';

const MAX_LISTED = 30;
const LATER = 'answer "ungraded" in the copy, and count in etude grade:';

const UNGRADED: Record<Need, string> = {
  code: `These checks need the solution's code. They ${LATER}`,
  function: `These checks need a function or a class of the solution's. They ${LATER}`,
  generator: `These checks draw cases from a generator. They ${LATER}`,
  'too-large': `These checks need over 1 MB of the solution's values. They ${LATER}`,
  unsteady: `These solutions give other values on each run. Their checks ${LATER}`,
  unreached: `These checks use the solution in a branch that no trial reached. There they ${LATER}`,
};

const HEADINGS: Record<Topic, string> = {
  ...UNGRADED,
  repeated: 'Warning: these cells give away a solution or a hidden cell word for word:',
  needed: "Warning: the learners' cells name these files, which are left out:",
  foreign: 'Warning: these were in the folder already, and learners will get them too:',
  values: "The solution's values are stored for visible checks, and a learner could read them:",
  'solution-kept': 'These solutions are in the copy, and a learner could read them:',
  seed: 'These use random numbers, so the copy fixes the seed that grading uses:',
  clock: 'The setup of these reads the clock, and their stored values are those of today:',
  'earlier-answers': 'The stored values of these assume that the earlier answers are right:',
  'answer-for-solution': "These build on a solution. The copy uses the learner's answer instead:",
  frozen: 'These questions were drawn once, and are the same for every learner:',
  included: 'Files that go along:',
  'teacher-only': "Files left out, as the teacher's alone:",
  unused: 'Left out, since no cell names them (the option "files" adds them):',
  removed: 'Removed, as left over from an earlier release:',
};

export function notesText(notes: readonly ReleaseNote[]): string {
  return groupNotes(notes)
    .map(({ topic, files, cells }) => {
      const items = [...files, ...cells.map(one => `${one.label} (cell ${one.cell.cellNumber})`)];
      const more = files.length - MAX_LISTED;
      const listed = more > 1 ? [...items.slice(0, MAX_LISTED), `and ${more} more`] : items;
      return [HEADINGS[topic], ...listed.map(item => `  ${item}`)].join('\n');
    })
    .join('\n\n');
}
