import type { Exercise, Snippet } from '../../lesson';

const ENV_MEMBER =
  /(?:(?<!submission)[.$]env|\.envir_solution)\b(?:[.$]([\p{L}\p{N}_$]+)|\[\s*["']([^"']+)["']\s*\])?/gu;

/** The checks that stay in the copy. The exercise's own place stands for its options. */
export function visibleChecks(exercise: Exercise): Snippet[] {
  const { checks, codeChecks, errorChecks, options, cellId, cellNumber, language } = exercise;
  const { errorCheck, passMessage, failMessage } = options;
  const code = [!errorChecks.length && errorCheck, passMessage, failMessage].filter(Boolean);
  return [
    ...checks.filter(check => !check.hidden),
    ...codeChecks,
    ...errorChecks,
    { cellId, cellNumber, language, code: code.join('\n') },
  ];
}

/** Those of a solution's names that the checks spell out; all, if they look through them. */
export function namesWanted(exercise: Exercise, names: readonly string[]): readonly string[] {
  const spelt = visibleChecks(exercise).flatMap(({ code }) =>
    [...code.matchAll(ENV_MEMBER)].map(([, dotted, quoted]) => dotted ?? quoted),
  );
  const isAll = spelt.length > 0 && spelt.every(name => names.includes(name));
  return isAll && exercise.options.checker === undefined ? [...new Set(spelt)] : names;
}
