/** How much of a value is shown. */
export const WIDTH = 120;
export const MAX_ITEMS = 12;
export const MAX_ROWS = 3;
export const MAX_DEPTH = 4;

export function shorten(text: string, width: number): string {
  if (text.length <= width) return text;
  return `${text.slice(0, width - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function joinFirst(
  count: number,
  showItem: (at: number) => string,
  most = MAX_ITEMS,
): string {
  const parts: string[] = [];
  for (let room = WIDTH; room > 0 && parts.length < Math.min(count, most);) {
    parts.push(showItem(parts.length));
    room -= parts[parts.length - 1].length;
  }
  return [...parts, ...(parts.length < count ? ['…'] : [])].join(', ');
}
