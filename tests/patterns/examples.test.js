import { readFileSync } from 'node:fs';

import { readLesson } from '../../src/lesson';
import { classroom, told } from '../support/classroom';

const LANGUAGES = [
  { language: 'typescript', print: 'console.log', die: 'Math.floor(Math.random() * 6)' },
  { language: 'python', print: 'print', die: 'random.randint(0, 5)' },
];

describe.each(LANGUAGES)('small programs in $language', ({ language, print, die }) => {
  const { engine } = classroom(language);
  const path = `examples/${language}/02-small-programs.ipynb`;
  const { exercises, problems } = readLesson(JSON.parse(readFileSync(path, 'utf8')));

  test('the lesson has no problems', () => expect(problems).toEqual([]));

  test.each(exercises)('$label: the solution passes, and the starter does not', async exercise => {
    const status = async code => (await engine.submit(exercise, code)).status;
    expect(await status(exercise.solutions[0].code)).toBe('correct');
    expect(await status(exercise.starter)).toBe('incorrect');
  });

  // A list fills the starter's blanks.
  test.each([
    ['hello', '"Hello, World!"', 'incorrect: `"Hello, World!"` is text, but nothing prints it.'],
    ['hello', `${print}("hello, world!")`, 'incorrect: Nearly! Look at the capitals'],
    ['hello', `${print}("Hello, Moon!")`, 'incorrect: That is not the text.'],
    ['hello', '1', 'incorrect: Your code prints nothing yet.'],
    ['hello', `${print}('Hello,', 'World!')`, 'correct: Hello to you too!'],
    ['add', '6 - 2', 'incorrect: That subtracts `2` from `6`.'],
    ['add', '1 + 1 + 1 + 1', 'incorrect: That adds more than two numbers.'],
    ['add', '4', 'incorrect: Let the computer do the adding'],
    ['add', '3 + 1', 'incorrect: You add `3` and `1`.'],
    ['add', '(2 + 2) * 3', 'incorrect: End with the sum on its own'],
    ['add', `${print}(2+2)`, 'correct: Two and two make four.'],
    ['area', ['width', 'side'], 'incorrect: `area` uses `side`, which is outside the function.'],
    ['area', ['width', 'width'], 'incorrect: `width` times `width` is not the area'],
    ['area', ['1 + width', 'height'], 'incorrect: Fill in the blanks, and leave the rest'],
    ['area', ['height', 'width'], 'correct: Now `area` works'],
    ['dice', [die], 'incorrect: Some of your rolls are below 1.'],
    ['dice', [`${die} + 2`], 'incorrect: Some of your rolls are above 6.'],
    ['dice', [`${die} / 2 + 1`], 'incorrect: A die shows whole numbers only.'],
    ['dice', ['4'], 'incorrect: In 600 rolls, some sides never came up.'],
    ['dice', ['"4"'], 'incorrect: `roll` should return a number.'],
    ['dice', [`6 - ${die}`], 'correct: Correct!'],
  ])('%s: %j', async (label, answer, expected) => {
    const exercise = exercises.find(one => one.label === label);
    const code = Array.isArray(answer)
      ? answer.reduce((text, fill) => text.replace('___', fill), exercise.starter)
      : answer;
    expect(told(await engine.submit(exercise, code)).slice(0, expected.length)).toBe(expected);
  });
});
