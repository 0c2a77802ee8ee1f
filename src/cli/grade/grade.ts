import { InputError } from '../../course/files/text';
import { chooseConfinement } from '../../course/grader';
import { keepHeapSmall } from '../../course/grader/heap';
import { gradeClass, refuseBadPlaces, type Places } from '../../course/grading';
import { openAssignment } from '../../course/grading/assignment';
import type { Graders } from '../../course/grading/graders';
import { claimFolder, type OutFolder } from '../../course/grading/out-folder';
import { makePortable } from '../../course/grading/portable';
import { fillRoster, readRoster } from '../../course/lms';
import { titleOf } from '../../course/reports/items';
import { EXIT } from '../exit';
import { complain, say } from '../terminal';
import { Interrupt, watchInterrupts } from './interrupt';
import { localGraders } from './local';
import { ProgressDisplay } from './progress';
import { summaryLines } from './summary';

export interface GradeFlags {
  readonly out: string;
  readonly sandbox: boolean;
  readonly jobs?: number;
  readonly roster?: string;
  readonly column?: string;
  readonly force?: boolean;
  readonly retry?: boolean;
  readonly queue?: string;
  readonly wait: number;
}

/** Getting a crew refuses what can be refused before the output folder is touched. */
interface Crew {
  readonly isSandboxed: boolean;
  start(folder: OutFolder): Graders;
  dismiss?(): void;
}

export async function grade(path: string, submissions: string, flags: GradeFlags): Promise<number> {
  keepHeapSmall();
  const places = { teacher: openAssignment(path), submissions, out: flags.out };
  refuseBadPlaces(places);
  refuseBadRoster(places, flags);

  const display = new ProgressDisplay();
  const crew = await (flags.queue === undefined
    ? localCrew(places, flags)
    : remoteCrew(places, flags, display));
  try {
    return await gradeWith(crew, places, flags, display);
  } catch (error) {
    if (!(error instanceof Interrupt)) throw error;
    complain('Stopped. The marks so far are saved, and the same command carries on from them.');
    // Hand-ins may still be being read.
    return process.exit(error.status);
  } finally {
    crew.dismiss?.();
  }
}

function refuseBadRoster({ teacher }: Places, { roster, column }: GradeFlags): void {
  if (roster !== undefined) fillRoster(readRoster(roster), [], { title: titleOf(teacher), column });
  else if (column !== undefined) throw new InputError('--column needs a --roster.');
}

async function gradeWith(
  crew: Crew,
  places: Places,
  flags: GradeFlags,
  display: ProgressDisplay,
): Promise<number> {
  const { out, roster, column, force, retry } = flags;
  const signal = watchInterrupts();
  const folder = claimFolder(out, places.teacher);
  const graders = crew.start(folder);
  try {
    const outcome = await gradeClass(places, {
      folder,
      graders,
      signal,
      isSandboxed: crew.isSandboxed,
      again: force ? 'all' : retry ? 'incorrect' : undefined,
      roster: roster === undefined ? undefined : { path: roster, column },
      onProgress: display.update,
    }).finally(() => display.clear());
    say(summaryLines(out, outcome).join('\n'));
    return outcome.summary.problems ? EXIT.badInput : EXIT.ok;
  } finally {
    await graders.close();
    folder.release();
  }
}

function localCrew(
  { teacher, submissions, out }: Places,
  { sandbox, jobs, force }: GradeFlags,
): Crew {
  const confinement = chooseConfinement({ noSandbox: !sandbox });
  const graders = localGraders(teacher, { confinement, jobs, secret: [submissions, out] });
  return {
    isSandboxed: sandbox,
    start: folder => {
      // They get ready while the hand-ins are read. A regrade may need none.
      if (force || folder.marks.wasEmpty) graders.startAhead();
      return graders;
    },
  };
}

async function remoteCrew(
  { teacher }: Places,
  { queue, wait, sandbox, jobs }: GradeFlags,
  { note }: ProgressDisplay,
): Promise<Crew> {
  const { connect, refuseIfTooLarge, RemoteGraders } = await import('../../course/queue');
  const lesson = makePortable(teacher);
  refuseIfTooLarge(lesson);
  const connection = await connect(queue!);
  if (!sandbox || jobs) note('With --queue, each worker has its own --jobs and --no-sandbox.');
  return {
    isSandboxed: true,
    start: ({ id }) =>
      new RemoteGraders(connection, { lesson, folderId: id, waitSeconds: wait, onNotice: note }),
    dismiss: () => {
      if (connection.redis.status !== 'end') connection.redis.disconnect();
    },
  };
}
