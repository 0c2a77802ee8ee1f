/** What the widgets show of an exercise, given the learner's progress. */
import type { TranslationBundle } from '@jupyterlab/translation';

import type { Aid, Exercise } from '../../lesson';
import type { AidCard } from './aids';
import type { BarAction, BarState } from './bar';
import { attemptsLeft, solutionState, type Progress } from './progress';

interface Moment {
  /** What the editor holds. */
  readonly source: string;
  readonly activity: BarState['activity'];
  readonly hintsFolded: boolean;
}

export function barStateOf(
  exercise: Exercise,
  progress: Progress,
  { source, activity, hintsFolded }: Moment,
  trans: TranslationBundle,
): BarState {
  const { options, written, hints } = exercise;
  const untitled = written ? trans.__('Your answer') : trans.__('Code');
  const { feedback, hintsShown = 0 } = progress;
  return {
    caption: options.caption === 'Code' ? untitled : options.caption,
    activity,
    solved: feedback?.correct === true && feedback.code === source,
    isProvisional: exercise.checks.some(check => check.hidden),
    canEdit: written,
    canRun: !written,
    canSubmit: exercise.submittable,
    attemptsLeft: attemptsLeft(exercise, progress),
    canStartOver: options.startOver,
    hints: {
      total: hints.length,
      shown: Math.min(hintsShown, hints.length),
      folded: hintsFolded,
    },
    solution: solutionState(exercise, progress, source),
  };
}

export function barAllows(state: BarState, action: BarAction): boolean {
  return {
    edit: !state.canRun,
    run: state.canRun,
    submit: state.canSubmit,
    stop: state.activity !== 'idle',
    hint: state.hints.total > 0,
    solution: state.solution !== 'none',
    startOver: state.canStartOver && state.activity === 'idle',
  }[action];
}

export function aidCards(exercise: Exercise, bar: BarState, trans: TranslationBundle): AidCard[] {
  const { hints, shownSolution, language } = exercise;
  const card = ({ cellId, format, source }: Aid, kind: AidCard['kind'], title: string): AidCard => {
    return { cellId, format, source, kind, title, language };
  };
  const hintTitle = (at: number): string =>
    hints.length === 1 ? trans.__('Hint') : trans.__('Hint %1 of %2', at + 1, hints.length);

  const cards = hints
    .slice(0, bar.hints.folded ? 0 : bar.hints.shown)
    .map((hint, at) => card(hint, 'hint', hintTitle(at)));
  if (bar.solution === 'open') cards.push(card(shownSolution!, 'solution', trans.__('Solution')));
  return cards;
}
