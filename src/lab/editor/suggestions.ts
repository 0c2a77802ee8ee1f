/** What can be offered at the cursor at once, without asking the kernel. */
import { definedNames, type Exercise } from '../../lesson';
import { helpersUnder, optionsAt, suggestionFor, type Suggestion } from './helper-help';
import { blanksIn, isInText, type Word } from './source';
import type { Subject } from './subject';
import { endOfWord, namesIn, wordBefore } from './words';

export interface Offer {
  readonly word: Word;
  readonly items: readonly Suggestion[];
  /** They are a helper's, so there is no need to wait for more. */
  readonly isSettled: boolean;
}

export function offerAt(subject: Subject, code: string, offset: number): Offer {
  const { exercise, helpers } = subject;
  const { language } = exercise;
  const word = wordBefore(code, offset, language);
  const { path, from, text } = word;
  if (!path || isInText(code, offset, language)) return { word, items: [], isSettled: false };

  const options = path.length ? [] : optionsAt(helpers, code, from, language);
  const ours = matching([...options, ...helpersUnder(helpers, path).map(suggestionFor)], text);
  // In an object of options nothing else can stand, whereas a keyword may be any argument.
  if (options.length && language !== 'python' && language !== 'r') {
    return { word, items: matching(options, text), isSettled: true };
  }
  const rest = code.slice(0, from) + code.slice(endOfWord(code, offset, language));
  const names = variablesUnder(subject, path, rest).map(label => ({ label, type: 'variable' }));
  const isOfHelper = helpers.some(({ name }) => name === path[0]);
  return {
    word,
    items: matching([...ours, ...names], text),
    isSettled: ours.length > 0 || isOfHelper,
  };
}

/** Those that go on from what is typed, once each. Private names wait for their underscore. */
export function matching(items: readonly Suggestion[], typed: string): Suggestion[] {
  const found = new Map<string, Suggestion>();
  for (const item of items) {
    const { label } = item;
    const fits = label.startsWith(typed) && (typed !== '' || !label.startsWith('_'));
    const key = item.insertText ?? label;
    if (fits && !found.has(key)) found.set(key, item);
  }
  return [...found.values()];
}

/** An unrevealed solution is left out, here as wherever its text could show. */
export function readableSetup({ chain, language }: Exercise): string[] {
  const family = (name: string): string => name.replace('javascript', 'typescript');
  return chain
    .filter(link => !link.secret && family(link.language) === family(language))
    .map(link => link.code);
}

function variablesUnder(
  { exercise, helpers }: Subject,
  path: readonly string[],
  code: string,
): string[] {
  const { language, starter, solutions } = exercise;
  const defined = (sources: string[]): string[] =>
    sources.flatMap(source => definedNames(source, language));
  const setup = defined(readableSetup(exercise));
  // Only a check may know what the solution defines.
  const isCheck = helpers.some(({ name }) => name === 'submission');
  const answered = isCheck ? defined([starter, ...solutions.map(one => one.code)]) : [];
  if (path.length) {
    const [, space] =
      /^(?:submission|reference)\.(env|envPrep|env_prep)$/.exec(path.join('.')) ?? [];
    return isCheck && space ? [...(space === 'env' ? answered : []), ...setup] : [];
  }
  const blanks = new Set(blanksIn(code, exercise).map(({ from, to }) => code.slice(from, to)));
  return [...namesIn(code, language).filter(name => !blanks.has(name)), ...answered, ...setup];
}
