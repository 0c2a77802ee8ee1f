import { describe, type Describing } from './describe';

export interface Variables {
  names(): string[];
  read(name: string): unknown;
}

/** Larger values are not worth walking before every solution. */
const MAX_WATCHED_SLOTS = 20_000;
const INCIDENTAL =
  /\bimport\b[^'"(]*\bfrom\b|\b(?:const|let|var)\b[^=;]*=\s*require\(|\bfor\s*\(\s*var\b[^=;)]*/g;

/** Returns a function that lists the variables which `code` has since defined or changed. */
export function watchChanges(variables: Variables, code: string, how: Describing): () => string[] {
  const peek = (name: string): string | undefined => {
    const peeking = { ...how, handles: undefined, maxSlots: MAX_WATCHED_SLOTS };
    try {
      return JSON.stringify(describe(variables.read(name), peeking));
    } catch {
      return undefined;
    }
  };
  const wordsIn = (text: string): Set<string> => new Set(text.match(/[\p{ID_Continue}$]+/gu));
  const before = new Map(variables.names().map(name => [name, peek(name)]));
  // Imports and loop counters are how a solution works, not what it is for.
  const incidental = wordsIn(code.match(INCIDENTAL)?.join(' ') ?? '');
  const mentioned = wordsIn(code);

  return () =>
    variables.names().filter(name => {
      if (incidental.has(name) || name.startsWith('_')) return false;
      if (!before.has(name)) return true;
      return before.get(name) === undefined ? mentioned.has(name) : before.get(name) !== peek(name);
    });
}
