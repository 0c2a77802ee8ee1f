export const PATTERNS = {
  patternNoLine: 'None of your lines does what this exercise asks for.',
  patternNoCall: 'Your code should use {names}.',
  patternNoCallOfAny: 'Your code should use one of these: {names}.',
  patternNoCallConcealed:
    'Your code does not use the function or operator that this task is about.',
  patternNoFit: 'Your code should have this form: {form}',
  patternNoFitConcealed: 'Your code does not have the form that this exercise asks for.',
  patternChangedStarter:
    'Your code differs from the starter code outside the blanks. Fill in the blanks and leave the rest as it was; Start Over brings it back.',
  patternFailedTest: 'On line {line}, {code} is not right yet.',
  patternNotACall: 'On line {line}, {code} should call a function.',
  patternNoArgumentAt: 'On line {line}, {call} needs an argument in position {number}.',
  patternNoArgumentNamed: 'On line {line}, {call} needs the argument {name}.',
  patternNoArgumentConcealed: 'On line {line}, {call} needs another argument.',
  patternNoArgumentCalling: 'On line {line}, an argument of {call} should use {names}.',
  patternNoArgumentCallingConcealed: 'On line {line}, the arguments of {call} are not right yet.',
} as const;
