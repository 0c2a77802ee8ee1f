/** Which names a statement of R gives, needs and changes, by its look. */
import { definedNames } from '../../../lesson';

const NAME = /[\p{L}.][\p{L}\p{N}._]*/gu;
/** Not a member, the tail of a number, a package, or a name that is only being given a value. */
const READ =
  /(?<![\p{L}\p{N}._$@]|::|->>? *)(?:\p{L}|\.(?!\d))[\p{L}\p{N}._]*(?![\p{L}\p{N}._]| *(?:=(?!=)|<<?-|::))/gu;
const LOCALS = /(?:\bfunction|\\) *\(([^)]{0,500})\)|\bfor *\(([^)]{1,200}?)\bin\b/g;
const WORDS = /^(if|else|for|in|while|repeat|function|break|next|TRUE|FALSE|NULL|NA|NaN|Inf)$/;

export const R_FUNCTION = /^[\p{L}.][\p{L}\p{N}._]* *(<-|=) *(function|\\) *\(/u;

export function namesOfR(bare: string): { defines: string[]; needs: string[] } {
  const isBlock = /^(for|while|if|repeat)\b/.test(bare);
  // An indented `name = value` is far more often an argument.
  const inner = definedNames(bare.replace(/^[ \t]+(?=\S+ *<-)/gm, ''), 'r');
  const defines = isBlock ? inner : definedNames(bare, 'r');
  const bound = [...bare.matchAll(LOCALS)].flatMap(
    ([, parameters, counter]) => (parameters ?? counter).replace(/=[^,]*/g, '').match(NAME) ?? [],
  );
  const own = new Set(R_FUNCTION.test(bare) ? [...bound, ...inner] : bound);
  const needs = [...new Set(bare.match(READ))].filter(one => !own.has(one) && !WORDS.test(one));
  return { defines, needs };
}

/** As in `x[1] <- 2`, `x$a <- 2` and `names(x) <- y`. */
export function changesInR(bare: string, name: string): boolean {
  const target = /^([^\n]{1,300}?)<<?-/.exec(bare)?.[1] ?? '';
  return /[[($@]/.test(target) && /^(?:[\w.]+\()*([\p{L}\p{N}._]+)/u.exec(target)?.[1] === name;
}
