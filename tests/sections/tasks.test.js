import {
  exerciseStanding,
  holdsBack,
  questionStanding,
  totalsOf,
} from '../../src/lab/progress/tasks';
import { readLesson } from '../../src/lesson';
import { cell, notebook } from '../support/notebooks';

const exerciseOf = (...cells) => readLesson(notebook(cells)).exercises[0];
const checked = options => exerciseOf(cell('exercise', '', options), cell('check', 'pass()'));
const judged = (correct, score = Number(correct)) => ({
  attempts: 1,
  score,
  feedback: { correct },
});
const CHECKED = checked();
const WRITTEN = exerciseOf(cell('exercise,md', 'Write here.'));
const RUN_ONLY = exerciseOf(cell('exercise'));

/** The state, and the demands under which it keeps Continue from working. */
function told(standing) {
  const held = ['nothing', 'attempt', 'correct'].filter(demand => holdsBack(standing, demand));
  return [standing.state, ...held].join(' ');
}

test.each([
  ['untouched', CHECKED, {}, 'open attempt correct'],
  ['started over', CHECKED, { attempts: 3 }, 'open attempt correct'],
  ['answered wrongly', CHECKED, judged(false), 'wrong correct'],
  ['solved', CHECKED, { ...judged(true), solved: true }, 'solved'],
  ['solved, then spoilt', CHECKED, { ...judged(false), solved: true }, 'wrong'],
  ['ungraded', CHECKED, judged(null), 'done'],
  ['out of attempts', checked({ maxAttempts: 1 }), judged(false), 'spent'],
  ['out of attempts and started over', checked({ maxAttempts: 1 }), { attempts: 1 }, 'spent'],
  ['broken', checked({ setup: 'nowhere' }), {}, 'broken'],
  ['only for running', RUN_ONLY, {}, 'open attempt correct'],
  ['only for running, and run', RUN_ONLY, { ran: true }, 'done'],
  ['written in', WRITTEN, { starter: 'Write here.' }, 'done'],
  ['written back to its starter', WRITTEN, { starter: 'Mine.\n' }, 'open attempt correct'],
])('an exercise that is %s', (_, exercise, progress, expected) => {
  expect(told(exerciseStanding(exercise, progress, 'Mine.', false))).toBe(expected);
});

test('an exercise whose check has just crashed holds nobody back', () => {
  expect(told(exerciseStanding(CHECKED, {}, '', true))).toBe('broken');
});

test.each([
  [{}, 'open attempt correct'],
  [{ attempts: 1, score: 0.5 }, 'wrong correct'],
  [{ attempts: 2, score: 0.5 }, 'spent'],
  [{ attempts: 2, score: 1, solved: true }, 'solved'],
  [{ attempts: 1 }, 'done'],
])('a question of two attempts with %j', (progress, expected) => {
  const question = { points: 2, options: { maxAttempts: 2 } };
  expect(told(questionStanding(question, progress, false))).toBe(expected);
});

test('hidden checks and written answers earn nothing until they are marked', () => {
  const checks = [cell('check', 'pass()', { points: 4 }), cell('hidden-check', 'pass()')];
  const standings = [
    exerciseStanding(exerciseOf(cell('exercise'), ...checks), judged(false, 0.5), '', false),
    exerciseStanding(WRITTEN, { starter: '' }, 'Mine.', false),
    exerciseStanding(CHECKED, { solved: true }, '', false),
  ];
  expect(totalsOf(standings)).toEqual({ count: 3, finished: 2, points: 7, earned: 3, later: 2 });
});
