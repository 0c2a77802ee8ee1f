export const FUNCTIONS = {
  fnNotAFunction: '{name} should be a function, but it is {actual}.',
  fnNoParameters: 'Your function takes no parameters, so it cannot be called as {call}.',
  fnOneParameter: 'Your function takes one parameter, {names}, so it cannot be called as {call}.',
  fnManyParameters:
    'Your function takes {count} parameters, {names}, so it cannot be called as {call}.',
  fnUnknownKeyword: 'Your function has no parameter {name}, so it cannot be called as {call}.',
  fnNeedsArgument: 'Your function needs a value for {name}, so it cannot be called as {call}.',
  fnKeywordClash: 'Your function cannot be called as {call}. Check the order of its parameters.',

  fnRaised: '{call} stops with an error: {error}',
  fnRaisedOnLine: '{call} stops with an error on line {line}: {error}',
  fnShouldRaise: '{call} should raise {expected}, but it raises no error.',
  fnShouldRaiseConcealed: '{call} should raise an error, but it does not.',
  fnOtherError: 'It should raise {expected} instead.',
  fnOtherErrorConcealed: 'It should raise an error, but not one of this kind.',

  fnReturns: '{call} returns {actual}, but it should return {expected}.',
  fnReturnsConcealed: '{call} returns {actual}, which is not the expected value.',
  fnWrongResult: '{call} does not return the right value.',
  fnYields: '{call} yields {actual}, but it should yield {expected}.',
  fnYieldsConcealed: '{call} yields {actual}, which are not the expected values.',
  fnWrongYield: '{call} does not yield the right values.',
  fnReturnsNothing: '{call} returns nothing, but it should return {expected}.',
  fnReturnsNothingConcealed: '{call} returns nothing, but it should return a value.',
  fnNoReturn: 'Use `return` to hand a value back.',
  fnReturnMissed: 'Check that this call reaches a `return` with a value.',
  fnShouldReturnNothing: '{call} returns {actual}, but it should return nothing.',
  fnPrintsResult:
    '{call} prints its answer, but does not return it. Printing only shows a value: use `return` to hand it back.',
  fnReturnsOutput: '{call} returns {actual} and prints nothing, but it should print its answer.',
  fnShouldBeAsync: '{call} should give its result asynchronously. Make your function `async`.',
  fnShouldNotBeAsync:
    '{call} should give its result at once, but yours has to be awaited. Your function should not be `async`.',
  fnShouldYield: '{call} returns {actual}, but it should give its values one by one, with `yield`.',
  fnShouldNotYield:
    '{call} gives a generator or an iterator, but it should return a finished value.',

  fnChangesArgument:
    '{call} changes its argument {before} to {after}, but it should leave it as it is. Work on a copy.',
  fnChangesArgumentUnseen:
    '{call} changes its argument {before}, but it should leave it as it is. Work on a copy.',
  fnChangesInsteadOfReturning:
    '{call} changes its argument and returns nothing, but it should leave the argument as it is and return a new value.',
  fnKeepsArgument: '{call} leaves its argument {before} as it is, but it should change it.',
  fnArgumentAfter: 'Afterwards it should be {expected}.',
  fnReturnsInsteadOfChanging: 'Change the argument itself, rather than returning a new value.',
  fnWrongChange: '{call} does not change its argument in the right way.',

  fnPrintsNothing: '{call} prints nothing, but it should.',
  fnWrongOutput: '{call} does not print the right text.',
  fnRandom:
    'The check fixes the random numbers, so draw them in the way and the order that the exercise describes.',

  fnEndless:
    'Timeout: {call} did not finish within the time limit of {seconds} s. Look for a loop that never ends.',
  fnSlow:
    'Timeout: your function is too slow. The time limit of {seconds} s ran out during {call}.',
  fnHalted: '{call} could not finish.',
} as const;
