const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** A thousand and more to some people, and about one to others. */
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2},\d{3}$/;

/** A finite number, written with a decimal point or a decimal comma. */
export function readNumber(text: string): number | undefined {
  const plain = text.normalize('NFKC').trim().replaceAll('−', '-');
  const pointed = plain.replace(',', '.');
  if (AMBIGUOUS.test(plain) || !DECIMAL.test(pointed)) return undefined;
  return Number.isFinite(Number(pointed)) ? Number(pointed) : undefined;
}
