import { dirname, join } from 'node:path';

import { openLesson } from '../../course/files/lesson';
import { InputError } from '../../course/files/text';
import { writeAutograder } from '../../course/gradescope';
import { prepareRelease, refuseOwnFolders, writeRelease } from '../../course/release';
import type { LessonReport, TestProgress } from '../../course/testing';
import type { ReleaseResult } from '../../lesson';
import { emit } from '../events';
import { EXIT } from '../exit';
import { complain, say, showStatus } from '../terminal';
import { lessonText } from '../test/readable';
import { notesText } from './readable';

export interface ReleaseFlags {
  readonly out: string;
  readonly practice?: boolean;
  readonly gradescope?: boolean;
  readonly jsonLines?: boolean;
}

type Result = ReleaseResult<LessonReport>;

export async function release(path: string, flags: ReleaseFlags): Promise<number> {
  const result = await carryOut(path, flags).catch((error: unknown): Result => {
    if (!(error instanceof InputError)) throw error;
    return { status: 'refused', message: error.message };
  });
  showStatus('');
  if (flags.jsonLines) emit('result', result);
  else tell(path, result);
  if (result.status === 'released') return EXIT.ok;
  const isWrong = result.status === 'failed' && result.report.status === 'failed';
  return isWrong ? EXIT.wrong : EXIT.badInput;
}

async function carryOut(path: string, flags: ReleaseFlags): Promise<Result> {
  const { out, practice, gradescope, jsonLines } = flags;
  const teacher = openLesson(path);
  refuseOwnFolders(teacher, out);
  const programs = __dirname;
  const onProgress = (progress: TestProgress): void => {
    if (jsonLines) emit('progress', progress);
    else showStatus(`[${progress.done + 1}/${progress.total}] ${path}: ${progress.label}`);
  };
  const { report, release: copy } = await prepareRelease(teacher, {
    programs,
    practice,
    onProgress,
  });
  if (!copy) return { status: 'failed', report };

  const notes = [...copy.notes, ...(await writeRelease(copy, out))];
  // It holds the solutions, so it goes where they are already.
  const autograder = gradescope
    ? await writeAutograder(teacher, dirname(path), { programs })
    : undefined;
  return { status: 'released', notebook: join(out, copy.name), autograder, notes, report };
}

function tell(path: string, result: Result): void {
  if (result.status === 'refused') return complain(result.message);
  say(lessonText(result.report));
  if (result.status === 'failed') {
    return complain(`${path}: nothing was released, because the lesson does not pass its test.`);
  }
  say(`Released ${result.notebook}`);
  if (result.notes.length) say(`\n${notesText(result.notes)}`);
  if (result.autograder) {
    say(
      `\nUpload ${result.autograder} to Gradescope. It holds the solutions: keep it from learners.`,
    );
  }
}
