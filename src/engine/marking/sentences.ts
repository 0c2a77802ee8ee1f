/** For work that has been handed in. */
export const MARKS = {
  notHandedIn: 'No answer to this exercise was found in your notebook.',
  notAnswered: 'You did not answer this question.',
  notRight: 'That is not right.',
  hiddenChecks: 'Hidden checks passed: {passed} of {total}.',
  unfitForCheck: 'Your code ran, but the check could not use what it produced.',
} as const;
