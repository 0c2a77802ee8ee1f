import {
  asText,
  codeBlock,
  codeSpan,
  paragraphs,
  sentences,
  shorten,
  suspectSyntax,
  wordSlip,
  type Slip,
} from '../../graders';
import type { Attempt } from '../attempt';
import { incorrect, type Grade } from '../grade';
import { mask, placeOf, type Traits } from '../languages';
import type { Range } from '../messages';
import type { SyntaxProblem } from '../runner';

/** Characters that word processors and web pages put in place of the ones that code needs. */
const LOOKALIKES = [
  { key: 'curlyQuotes', pattern: /[“”„‟″«»]/g, plain: '"' },
  { key: 'curlyQuotes', pattern: /[‘’‚‛′´]/g, plain: "'" },
  { key: 'longDash', pattern: /[\u2010-\u2015\u2212]/g, plain: '-' },
  { key: 'invisibleSpace', pattern: /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, plain: ' ' },
  { key: 'invisibleSpace', pattern: /[\u00ad\u200b-\u200f\u2060\ufeff]/g, plain: '' },
] as const;

const SHOWN_WIDTH = 160;

export async function wordSyntaxProblem(problem: SyntaxProblem, attempt: Attempt): Promise<Grade> {
  const { code, words, traits } = attempt;
  const { line, column } = placeOf(code, problem.from);
  const error = words.say('syntax', {
    error: problem.name,
    line,
    column,
    message: asText(problem.message),
  });

  const { mended, found } = mend(code, traits);
  if (found.length) {
    const first = found.reduce((a, b) => (b.line < a.line ? b : a));
    const kinds = new Map(found.filter(one => one.line === first.line).map(one => [one.key, one]));
    const causes = [...kinds.values()].map(({ key, character }) =>
      words.say(key, {
        line: first.line,
        character: key === 'invisibleSpace' ? codePoint(character) : codeSpan(character),
      }),
    );
    const shown = shorten(mended.split('\n')[first.line - 1], SHOWN_WIDTH);
    const advice = sentences(...causes, words.say('mended', { code: codeBlock(shown) }));
    return incorrect(paragraphs(advice, error), rangeOf(problem, code));
  }

  const text = code.split('\n')[line - 1];
  const pointer = `${text}\n${text.slice(0, column - 1).replace(/[^\t]/g, ' ')}^`;
  const excerpt = text.trim() && text.length <= SHOWN_WIDTH ? codeBlock(pointer) : '';
  const slip = await findSlip(problem, line, attempt);
  const message = paragraphs(slip && wordSlip(slip, words), error, excerpt);
  return incorrect(message, rangeOf(slip?.at ?? problem, code));
}

/** The language's own parser has the last word on whether a mend would have helped. */
async function findSlip(
  { name, message }: SyntaxProblem,
  line: number,
  { code, traits, plan, exercise }: Attempt,
): Promise<Slip | undefined> {
  const masked = code.replace(traits.commentOrString, (text, comment?: string) =>
    text.replace(/[^\n]/g, comment ? ' ' : '_'),
  );
  const broken = { code, masked, dialect: traits.dialect, message, line };
  for (const { slip, mended } of suspectSyntax(broken)) {
    if (mended === undefined) return slip;
    const next = await plan.runner.parse(mended, exercise.language);
    if (!next || next.name !== name || placeOf(mended, next.from).line > line) return slip;
  }
  return undefined;
}

interface Lookalike {
  readonly key: (typeof LOOKALIKES)[number]['key'];
  readonly character: string;
  readonly line: number;
}

/** Quotes are mended first, so that a dash between curly quotes is left as the text it is. */
function mend(code: string, traits: Traits): { mended: string; found: Lookalike[] } {
  const found: Lookalike[] = [];
  let mended = code;
  for (const { key, pattern, plain } of LOOKALIKES) {
    const live = mask(mended, traits, () => true);
    const first = live.search(pattern);
    if (first < 0) continue;
    found.push({ key, character: live[first], line: placeOf(live, first).line });
    mended = mended.replace(pattern, (text, at: number) => (live[at] === text ? plain : text));
  }
  return { mended, found };
}

function codePoint(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** At least one character, so that there is something to underline. */
export function rangeOf({ from, to }: Range, code: string): Range {
  const start = Math.max(0, Math.min(from, code.trimEnd().length - 1));
  return { from: start, to: Math.min(code.length, Math.max(to, start + 1)) };
}
