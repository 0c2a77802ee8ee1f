import type { Dialect, Value } from '../values/model';
import { showValue } from '../values/show';
import { CATALOGUE } from './catalogue';
import { codeSpan } from './markdown';
import { translationFor } from './translations';

export type MessageKey = keyof typeof CATALOGUE;

export type Gaps<Text> = Text extends `${string}{${infer Gap}}${infer Rest}`
  ? Gap | Gaps<Rest>
  : never;
type Fillings<Key extends MessageKey> = [Gaps<(typeof CATALOGUE)[Key]>] extends [never]
  ? []
  : [Record<Gaps<(typeof CATALOGUE)[Key]>, string | number>];

/** How findings are put to one learner. */
export class Wording {
  constructor(
    readonly dialect: Dialect,
    /** Keep the expected value to ourselves, because the solution is not revealed. */
    readonly conceal = false,
    readonly locale = 'en',
  ) {}

  /** The fillings are Markdown already; a learner's text must be wrapped first. */
  say<Key extends MessageKey>(key: Key, ...[fillings]: Fillings<Key>): string {
    const gaps: Record<string, string | number> = fillings ?? {};
    const translation = translationFor(this.locale);
    const written = (filling: string | number): string =>
      translation && typeof filling === 'number' && !Number.isInteger(filling)
        ? filling.toLocaleString(translation.language, { maximumSignificantDigits: 15 })
        : String(filling);
    const sentence = translation?.sentences[key] ?? CATALOGUE[key];
    return sentence.replace(/\{(\w+)\}/g, (_, gap: string) => written(gaps[gap])).trimEnd();
  }

  value(value: Value): string {
    return codeSpan(showValue(value, this.dialect));
  }
}
