import { readFileSync } from 'node:fs';

import { findExercise, openLesson } from '../course/files/lesson';
import { decodeText, readBytes } from '../course/files/text';
import { Engine, type Result } from '../engine';
import { LocalRunners } from '../runners/local';
import { EXIT } from './exit';
import { complain, placeIn, say, textOf } from './terminal';

export interface SubmitFlags {
  readonly codeFile?: string;
  readonly json?: boolean;
}

export async function submit(path: string, label: string, flags: SubmitFlags): Promise<number> {
  const file = openLesson(path);
  const exercise = findExercise(file, label);
  const code = flags.codeFile === undefined ? exercise.answer : readCode(flags.codeFile);

  const runners = new LocalRunners({ notebookFolder: file.folder, programs: __dirname });
  const engine = new Engine({ runnerFor: runners.runnerFor });
  const result = await engine.submit(exercise, code);
  engine.dispose();
  runners.dispose();

  if (flags.json) process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else report(result);
  if (result.problem) complain(`${placeIn(path, result.problem)}: ${result.problem.message}`);
  return { correct: EXIT.ok, ungraded: EXIT.ok, incorrect: EXIT.wrong, problem: EXIT.badInput }[
    result.status
  ];
}

function readCode(path: string): string {
  return decodeText(path === '-' ? readFileSync(0) : readBytes(path));
}

function report({ label, status, score, maxScore, feedback, outputs }: Result): void {
  const isMarked = status === 'correct' || status === 'incorrect';
  if (feedback?.location !== 'replace') for (const output of outputs) say(textOf(output));
  say(`${label}: ${status}${isMarked ? ` (${score} of ${maxScore})` : ''}`);
  if (feedback) say(feedback.message);
}
