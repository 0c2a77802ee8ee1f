import { basename, dirname, join } from 'node:path';

import { InputError } from '../../course/files/text';
import { FILES } from '../../course/marking/folder';
import { saveMarks, type Change } from '../../course/marking/save';
import { NO_MARK, pointsIn } from '../../lesson/marking';
import { complain, say } from '../terminal';

export interface MarkFlags {
  readonly points?: string;
  readonly comment?: string;
  readonly clear?: boolean;
  readonly jsonLines?: boolean;
}

export async function mark(
  path: string,
  student: string | undefined,
  label: string | undefined,
  flags: MarkFlags,
): Promise<void> {
  const out = basename(path) === FILES.json ? dirname(path) : path;
  const given = markIn(flags);
  const isWhole = student !== undefined && label !== undefined && given;
  if (!isWhole && (student !== undefined || given)) {
    throw new InputError(
      'To mark an answer, give a student, a label, and --points, --comment or --clear.',
    );
  }
  const { summary } = await saveMarks(out, isWhole ? [{ student, label, mark: given }] : []);
  summary.warnings.forEach(complain);
  say(`Up to date: ${summary.files.map(file => join(out, file)).join(', ')}`);
  const left = summary.toMarkEach.filter(({ count }) => count);
  const list = left.map(({ label, count }) => `${label} (${count})`).join(', ');
  say(list ? `Left to mark: ${list}` : 'Nothing is left to mark.');
}

function markIn({ points, comment, clear }: MarkFlags): Change['mark'] | undefined {
  if (clear) return NO_MARK;
  if (points === undefined && comment === undefined) return undefined;
  return {
    ...(points !== undefined && { points: pointsIn(points) }),
    ...(comment !== undefined && { comment }),
  };
}
