export const OUTPUT = {
  printedNothing: 'Your code prints nothing, but it should.',
  printedLine: 'Line {line} of your output is {actual}, but it should be {expected}.',
  printedLineConcealed: 'Line {line} of your output, {actual}, is not the expected one.',
  printedTooFew: 'Your output ends after line {line}, but it should go on.',
  printedNext: 'The next line should be {expected}.',
  printedTooMany: 'Line {line} of your output, {actual}, should not be there.',
} as const;
