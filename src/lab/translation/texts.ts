/** Translations by their English text. One that counts something is a singular and a plural. */
export type Texts = Readonly<Record<string, string | readonly [string, string]>>;

export function keyOf(context: string | undefined, text: string): string {
  return context ? `${context}|${text}` : text;
}
