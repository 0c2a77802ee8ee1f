import type { TranslationBundle } from '@jupyterlab/translation';

import type { Topic } from '../../lesson/release/topics';

export function headings(trans: TranslationBundle): Record<Topic, string> {
  return {
    code: trans.__(
      "These checks need the solution's code. They give no verdict in the copy, and count when you grade.",
    ),
    function: trans.__(
      "These checks need a function or a class of the solution's. They give no verdict in the copy, and count when you grade.",
    ),
    generator: trans.__(
      'These checks draw cases from a generator. They give no verdict in the copy, and count when you grade.',
    ),
    'too-large': trans.__(
      "These checks need over 1 MB of the solution's values. They give no verdict in the copy, and count when you grade.",
    ),
    unsteady: trans.__(
      'These solutions give other values on each run. Their checks give no verdict in the copy, and count when you grade.',
    ),
    unreached: trans.__(
      'These checks use the solution in a branch that no trial reached. There they give no verdict in the copy, and count when you grade.',
    ),
    repeated: trans.__('Warning: these cells give away a solution or a hidden cell word for word.'),
    needed: trans.__("Warning: the learners' cells name these files, which are left out."),
    foreign: trans.__('Warning: these were in the folder already, and learners will get them too.'),
    values: trans.__(
      "The solution's values are stored for visible checks, and a learner could read them.",
    ),
    'solution-kept': trans.__('These solutions are in the copy, and a learner could read them.'),
    seed: trans.__('These use random numbers, so the copy fixes the seed that grading uses.'),
    clock: trans.__(
      'The setup of these reads the clock, and their stored values are those of today.',
    ),
    'earlier-answers': trans.__(
      'The stored values of these assume that the earlier answers are right.',
    ),
    'answer-for-solution': trans.__(
      "These build on a solution. The copy uses the learner's answer instead.",
    ),
    frozen: trans.__('These questions were drawn once, and are the same for every learner.'),
    included: trans.__('These files go along.'),
    'teacher-only': trans.__('These files are left out, as yours alone.'),
    unused: trans.__(
      'These are left out, since no cell names them. The option “Files to release” adds them.',
    ),
    removed: trans.__('These were left over from an earlier release, and have been removed.'),
  };
}
