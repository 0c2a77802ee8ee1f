/** What the listed answers of a text or a number question accept. */
import type { QuestionOptions } from './model';
import { readNumber } from './numbers';

/** A test of what was typed, or what is wrong with the listed answer. */
export type Matcher = ((typed: string) => boolean) | string;

const PATTERN = /^\/(.+)\/([imsu]*)$/;
const CODE_SPAN = /^(`+)(?!`)(.*[^`])\1$/;
/** Forgives the rounding in a value that code worked out. */
const RELATIVE_TOLERANCE = 1e-9;

export function textMatcher(listed: string, options: QuestionOptions): Matcher {
  const { trim = true, ignoreCase = false } = options;
  const tidy = (text: string): string => (trim ? text.trim() : text).normalize('NFC');
  const [, source, flags] = PATTERN.exec(listed) ?? [];
  if (source === undefined) {
    const key = (text: string): string => (ignoreCase ? tidy(text).toLowerCase() : tidy(text));
    return typed => key(typed) === key(literalIn(listed));
  }
  try {
    const allFlags = ignoreCase && !flags.includes('i') ? `${flags}i` : flags;
    const pattern = new RegExp(source.normalize('NFC'), allFlags);
    const whole = new RegExp(`^(?:${pattern.source})$`, allFlags);
    return typed => whole.test(tidy(typed));
  } catch (error) {
    return `This pattern cannot be read. ${(error as Error).message}.`;
  }
}

export function numberMatcher(listed: string, { tolerance }: QuestionOptions): Matcher {
  const text = literalIn(listed);
  const bounds = text.split(/ to |\.\./);
  const [middle, ...margins] = text.split(/±|\+\/?-/);
  const unreadable = `"${text.slice(0, 60)}" is not a number. Write one as 3.14, as 3.14 ± 0.01 or as 3 to 4.`;

  if (bounds.length === 2) {
    const [least, most] = bounds.map(one => readNumber(one) ?? infinityIn(one));
    if (least === undefined || most === undefined) return unreadable;
    if (least > most) return `This range is empty. Did you mean "${most} to ${least}"?`;
    return numeric(number => number >= least && number <= most);
  }
  const value = readNumber(middle);
  if (value === undefined || margins.length > 1) return unreadable;
  const usual = Number.isInteger(value) ? 0 : Math.abs(value) * RELATIVE_TOLERANCE;
  const margin = margins.length ? marginIn(margins[0], value) : (tolerance ?? usual);
  if (margin === undefined || margin < 0) return unreadable;
  // In binary, 3.15 is a little more than 0.01 away from 3.14.
  const slack = margin && 2 * Number.EPSILON * (Math.abs(value) + margin);
  return numeric(number => Math.abs(number - value) <= margin + slack);
}

/** Writes a text so that it is read as itself, and not as a pattern or as Markdown. */
export function asLiteral(text: string): string {
  if (/^[\p{L}\p{N}]([\p{L}\p{N} .,'-]*[\p{L}\p{N}])?$/u.test(text)) return text;
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(run => run.length));
  const ticks = '`'.repeat(longest + 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return ticks + padding + text + padding + ticks;
}

function literalIn(listed: string): string {
  return CODE_SPAN.exec(listed)?.[2].replace(/^ (.*) $/, '$1') ?? listed;
}

function infinityIn(text: string): number | undefined {
  const [, sign] = /^([-+]?)(?:inf|infinity|∞)$/i.exec(text.trim()) ?? [];
  return sign === undefined ? undefined : Number(`${sign}Infinity`);
}

function marginIn(text: string, value: number): number | undefined {
  const amount = readNumber(text.replace(/%$/, ''));
  return amount !== undefined && text.endsWith('%') ? (Math.abs(value) * amount) / 100 : amount;
}

function numeric(holds: (number: number) => boolean): Matcher {
  return typed => holds(readNumber(typed) ?? NaN);
}
