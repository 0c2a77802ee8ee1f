/** What a chunk's label says that it is. */

const ENDING = /-(setup|hint|solution|code-check|error-check|check|tests)$|-hint-(\d+)$/;

export interface Support {
  /** The label of its exercise. */
  readonly owner: string;
  /** Etude's roles have the same names. */
  readonly role: string;
  /** Of a hint. */
  readonly number: number;
}

export function supportIn(
  label: string | undefined,
  isExercise: (label: string) => boolean,
): Support | undefined {
  const {
    1: role = 'hint',
    2: number = 0,
    index,
  } = ENDING.exec(label ?? '') ?? ({} as RegExpExecArray);
  if (index === undefined) return undefined;
  const owner = label!.slice(0, index);
  return isExercise(owner) ? { owner, role, number: Number(number) } : undefined;
}
