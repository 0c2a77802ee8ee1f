/** Which names a cell defines, by the look of its lines. It only informs messages. */
import type { Cell } from './cells';
import type { Definition, Language } from './model';

const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
const JAVASCRIPT =
  /^(?:export )?(?:(?:const|let|var) ([^=:\n]+)|(?:async )?(?:function\*?|class|enum) ([\p{L}\p{N}_$]+)|import ([^'"\n]+) from)/gmu;

/** Each group holds names. */
const DEFINING: Record<Language, RegExp> = {
  typescript: JAVASCRIPT,
  javascript: JAVASCRIPT,
  python:
    /^(?:(?:async )?(?:def|class) ([\p{L}\p{N}_]+)|(?:from \S+ )?import (.+)|(?!(?:if|elif|else|for|while|try|with|except)\b)([\p{L}\p{N}_, ]+)(?::[^=\n]+)?=(?!=))/gmu,
  r: /^([\p{L}.][\p{L}\p{N}._]*) *(?:<<?-|=(?!=))|^[^#\n]*->>? *([\p{L}.][\p{L}\p{N}._]*) *$/gmu,
};

export function definedNames(code: string, language: Language): string[] {
  const matches = [...code.matchAll(DEFINING[language])];
  if (language === 'r') return matches.map(([, left, right]) => left ?? right);
  return matches.flatMap(
    // In `numpy as np` and `os.path`, only one word is a variable.
    ([, ...groups]) =>
      groups
        .join(' ')
        .replace(/#.*|(?<![^\s,{])[^\s,{]+ as |\.\w+/g, '')
        .match(NAME) ?? [],
  );
}

/** The first plain cell or exercise to define each name. */
export function definitionsIn(cells: readonly Cell[]): Definition[] {
  const found = new Map<string, Definition>();
  for (const { type, role, source, language, label, place } of cells) {
    if (type !== 'code' || (role && role !== 'exercise')) continue;
    for (const name of definedNames(source, language)) {
      if (!found.has(name)) found.set(name, { name, cellNumber: place.cellNumber, label });
    }
  }
  return [...found.values()];
}
