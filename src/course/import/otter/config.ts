/** The assignment's own settings. */
import { statSync } from 'node:fs';
import { isAbsolute, posix, relative, resolve, sep } from 'node:path';

import { dig, isRecord } from '../../../lesson/json';
import { filesMatching } from '../../files/lesson-files';
import { decodeText, readBytes } from '../../files/text';
import type { Draft } from '../draft';
import type { Report } from '../model';
import type { SourceCell } from '../source-cells';
import { noteUnused, settingsIn, type Settings } from './blocks';

export interface Config {
  readonly usesDoctests: boolean;
  readonly stripsAllCells: boolean;
  readonly showsPoints: boolean;
  readonly seed?: { readonly value: number; readonly variable?: string; readonly shown?: number };
  readonly files: NonNullable<Draft['files']>;
}

const CARRIED =
  /^(config_file|files|autograder_files|show_question_points|strip_solutions_from_all_cells|seed|tests\.ok_format|generate(\.seed|\.seed_variable)?)$/;
const MAX_LISTED_FILES = 2000;

export function readConfig(cells: readonly SourceCell[], folder: string, report: Report): Config {
  let all: Settings = {};
  for (const cell of cells) {
    const own = settingsIn(cell.source, cell, report);
    const settings = merged(settingsFromFile(own.config_file, folder, cell, report), own);
    noteUnused(
      namesIn(settings).filter(name => !CARRIED.test(name)),
      cell,
      report,
    );
    all = merged(all, settings);
  }
  const listed = (key: string): string[] =>
    [all[key] ?? []].flat().flatMap(name => filesAt(String(name), folder, cells[0], report));
  return {
    usesDoctests: dig(all, 'tests', 'ok_format') !== false,
    stripsAllCells: all.strip_solutions_from_all_cells === true,
    showsPoints: all.show_question_points === true,
    seed: seedIn(all, cells[0], report),
    files: { open: listed('files'), secret: listed('autograder_files') },
  };
}

function settingsFromFile(
  name: unknown,
  folder: string,
  cell: SourceCell,
  report: Report,
): Settings {
  if (typeof name !== 'string') return {};
  const path = resolve(folder, name);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    report.refuse(cell, `the config_file ${name} is missing, and it may say how tests are run.`);
  }
  return settingsIn(decodeText(readBytes(path, 2 ** 20)), cell, report);
}

function merged(base: Settings, over: Settings): Settings {
  const entries = Object.entries(over).map(([key, value]) => {
    const under = base[key];
    return [key, isRecord(under) && isRecord(value) ? { ...under, ...value } : value];
  });
  return { ...base, ...Object.fromEntries(entries) };
}

/** Those that ask for something. */
function namesIn(settings: Settings): string[] {
  return Object.entries(settings).flatMap(([key, value]) => {
    if (!isRecord(value) || !['generate', 'tests'].includes(key)) return value ? [key] : [];
    return Object.keys(value)
      .filter(inner => value[inner] !== false)
      .map(inner => `${key}.${inner}`);
  });
}

function seedIn(all: Settings, cell: SourceCell, report: Report): Config['seed'] {
  const value = dig(all, 'seed', 'autograder_value') ?? dig(all, 'generate', 'seed');
  const variable =
    dig(all, 'seed', 'variable') ?? dig(all, 'generate', 'seed_variable') ?? undefined;
  const shown = dig(all, 'seed', 'student_value') ?? undefined;
  if (value === undefined || value === null) return undefined;
  if (![value, shown ?? 0].every(Number.isSafeInteger)) {
    report.refuse(cell, 'a seed must be a whole number.');
  }
  if (variable !== undefined && !/^[\p{L}_][\p{L}\p{N}_]*$/u.test(String(variable))) {
    report.refuse(
      cell,
      `the seed's variable must be a name, but it is ${JSON.stringify(variable)}.`,
    );
  }
  report.note(
    cell,
    `The autograder's seed (${value}) now holds for learners too, who can read it in the setup cell.`,
  );
  return { value, variable, shown } as Config['seed'];
}

function filesAt(name: string, folder: string, cell: SourceCell, report: Report): string[] {
  const path = resolve(folder, name);
  const inside = (file: string): string => relative(folder, file).split(sep).join(posix.sep);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || /^\.\.(\/|$)/.test(inside(path)) || isAbsolute(inside(path))) {
    report.note(cell, `${name} is not in the notebook's folder, so it does not come along.`);
    return [];
  }
  if (!stats.isDirectory()) return [inside(path)];
  const files = filesMatching(folder, inside(path) || '.');
  if (files.length > MAX_LISTED_FILES && !files[0].startsWith('data/')) {
    report.refuse(
      cell,
      `${name} is over the limit of ${MAX_LISTED_FILES} files. Move it into data/.`,
    );
  }
  return files;
}
