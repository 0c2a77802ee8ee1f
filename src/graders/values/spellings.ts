/** How the languages write the values that have no parts. */
import type { Dialect, NumberNode, VectorNode } from './model';

const ESCAPES: Readonly<Record<number, string>> = {
  9: '\\t',
  10: '\\n',
  13: '\\r',
  34: '\\"',
  92: '\\\\',
};

export function showNumber({ type, text }: NumberNode, dialect: Dialect): string {
  if (dialect === 'python') return text.replace('Infinity', 'inf').replace('NaN', 'nan');
  return type === 'bigint' ? `${text}n` : text;
}

export function showBytes({ type, data = new Uint8Array() }: VectorNode, most: number): string {
  const characters = Array.from(data.subarray(0, most), byte => {
    const isPrintable = byte >= 32 && byte < 127;
    const plain = isPrintable
      ? String.fromCharCode(byte)
      : `\\x${byte.toString(16).padStart(2, '0')}`;
    return ESCAPES[byte] ?? plain;
  });
  const literal = `b"${characters.join('')}"`;
  return type === 'bytes' ? literal : `${type}(${literal})`;
}

/** Such as "2 days, 3:04:05.5". */
export function showDuration(seconds: string): string {
  const [, sign, whole, fraction] = /^(-?)(\d*)(.*)$/s.exec(seconds)!;
  const total = Number(whole);
  const days = Math.floor(total / 86_400);
  const two = (count: number): string => String(Math.floor(count) % 60).padStart(2, '0');
  const clock = `${Math.floor(total / 3600) % 24}:${two(total / 60)}:${two(total)}${fraction}`;
  const text = days ? `${days} ${days === 1 ? 'day' : 'days'}, ${clock}` : clock;
  return sign ? `-(${text})` : text;
}
