import { Raise } from '../engine/states/signals';

/** For Ctrl+D at a prompt. The engine raises this in the learner's code; any other is a `problem`. */
export function endOfInput(): Error {
  return new Raise('EOFError', 'There is no more input.');
}
