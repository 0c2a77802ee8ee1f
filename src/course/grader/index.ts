import { Engine } from '../../engine';
import { LocalRunners } from '../../runners/local';
import type { LessonFile } from '../files/lesson';
import type { Confinement, Grader, Mark } from '../model';
import { causeOf } from './detail';
import { answerTo, withWork } from './hand-in';
import { markQuestion } from './questions';

export { chooseConfinement } from './confinement';

export interface GraderOptions {
  readonly confinement: Confinement;
  /** The folder of the bundled Node programs. */
  readonly programs: string;
}

export async function openGrader(file: LessonFile, { programs }: GraderOptions): Promise<Grader> {
  const { lesson } = file;
  const runners = new LocalRunners({ notebookFolder: file.folder, programs });
  const engine = new Engine({ runnerFor: runners.runnerFor });
  const subjects = [
    ...lesson.exercises.filter(one => one.submittable || one.written),
    ...lesson.questions,
  ].sort((a, b) => a.cellNumber - b.cellNumber);
  return {
    async grade(work, labels) {
      const marks: Mark[] = [];
      for (const one of subjects.filter(({ label }) => labels?.includes(label) ?? true)) {
        if (!('starter' in one)) {
          marks.push(await markQuestion(engine, one, lesson, work));
          continue;
        }
        const answer = answerTo(one.label, work) ?? '';
        const { label, status, score, maxScore, feedback, outputs, problem } = await engine.submit(
          withWork(one, lesson, work),
          answer,
          { hiddenChecks: true },
        );
        marks.push({
          label,
          kind: one.written ? 'written' : 'code',
          status,
          score: one.written ? null : score,
          maxScore,
          answer,
          feedback,
          outputs,
          ...(problem && { detail: causeOf(problem) }),
        });
      }
      return marks;
    },
    async close() {
      engine.dispose();
      runners.dispose();
    },
  };
}
