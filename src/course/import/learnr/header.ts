/** The YAML at the top of a tutorial. */
import { parse as parseYaml, YAMLError } from 'yaml';

import type { Options } from '../../../lesson';
import { dig, isRecord } from '../../../lesson/json';
import type { Line, Report } from '../model';
import type { Parts } from './blocks';

export interface Header {
  readonly place: Line;
  readonly title?: string;
  /** The title and what goes under it, in Pandoc's Markdown. */
  readonly text: string;
  readonly options: Partial<Options>;
}

const UNDER_TITLE = ['subtitle', 'author', 'date', 'description', 'abstract'];
/** The last four only tell learnr how to list and serve the file. */
const READ = ['title', ...UNDER_TITLE, 'output', 'runtime', 'server', 'tutorial', 'private'];
const READ_IN_FORMAT = ['progressive', 'allow_skip', 'language'];

export function readHeader(header: Parts['header'], report: Report): Header {
  const { text = '', line = 1 } = header ?? {};
  const fields = fieldsIn(text, line, report);
  const [, format] =
    Object.entries(isRecord(fields.output) ? fields.output : {}).find(([name]) =>
      /tutorial/.test(name),
    ) ?? [];
  const settings = isRecord(format) ? format : {};
  const { progressive, allow_skip, language } = settings;
  const locale =
    typeof language === 'string' && /^[a-z]{2}([-_]\w+)?$/.test(language) ? language : undefined;

  const lines = text.split('\n').map(one => one.trimStart());
  const unread = [
    ...Object.keys(fields).filter(name => !READ.includes(name)),
    ...Object.keys(settings).filter(name => !READ_IN_FORMAT.includes(name)),
    ...(language && !locale ? ['language'] : []),
  ];
  for (const name of unread) {
    const at = lines.findIndex(one => one.startsWith(`${name}:`));
    report.note(
      { line: line + Math.max(at, 0) },
      `The setting "${name}" has no counterpart, so it was left out.`,
    );
  }

  const title = textOf(fields.title).replace(/\s+/g, ' ') || undefined;
  return {
    place: { line },
    title,
    text: [title && `# ${title}`, ...UNDER_TITLE.map(name => textOf(fields[name]))]
      .filter(Boolean)
      .join('\n\n'),
    options: {
      ...(isYes(progressive) && { progressive: true }),
      ...(isYes(allow_skip) && { allowSkip: true }),
      ...(locale && { locale }),
    },
  };
}

function fieldsIn(text: string, line: number, report: Report): Record<string, unknown> {
  try {
    // All as text, so that a date or a title stays as it was written.
    const fields: unknown = parseYaml(text, { schema: 'failsafe', logLevel: 'error' });
    return isRecord(fields) ? fields : {};
  } catch (error) {
    const inner = (error instanceof YAMLError && error.linePos?.[0].line) || 1;
    const [cause] = (error as Error).message.split(/ at line |\n/);
    return report.refuse({ line: line + inner - 1 }, `the header is not valid YAML (${cause}).`);
  }
}

function isYes(value: unknown): boolean {
  return typeof value === 'string' && /^(true|yes|y|on)$/i.test(value);
}

/** Authors may be a list, of names or of records. */
function textOf(value: unknown): string {
  const texts = [value].flat().map(one => dig(one, 'name') ?? one);
  return texts
    .filter(one => typeof one === 'string')
    .join(', ')
    .trim();
}
