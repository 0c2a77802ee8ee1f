/** For work that has been handed in. */
export const MARKS = {
  notHandedIn: 'No answer to this exercise was found in your notebook.',
  notAnswered: 'You did not answer this question.',
  notRight: 'That is not right.',
  visiblePassed: 'Your answer passed the checks that you could see.',
  hiddenChecks: 'Hidden checks passed: {passed} of {total}.',
  hiddenEnded: 'Your code called exit or crashed while a hidden check used it.',
  unfitForCheck: 'Your code ran, but the check could not use what it produced.',
} as const;
