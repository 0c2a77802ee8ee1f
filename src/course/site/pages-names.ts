import { fingerprint } from '../../lesson';

const MAX_LETTERS = 60;
/** Windows has no files of these names. */
const RESERVED = /^(|con|prn|aux|nul|com\d|lpt\d)$/;

/**
 * A file name for each text: letters, digits and hyphens. Other people's pages hold these names,
 * so one does not depend on the order of the texts, and a text that is a name already keeps it.
 */
export function fileNames(texts: readonly string[]): string[] {
  const plain = texts.map(text => {
    const words =
      text
        .normalize()
        .toLowerCase()
        .match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
    // Some hosts leave out a name that starts with an underscore.
    return [...words.join('-').replace(/^_+/, '')].slice(0, MAX_LETTERS).join('');
  });
  const taken = new Set<string>();
  return texts.map((text, at) => {
    const isShared = plain.indexOf(plain[at]) !== plain.lastIndexOf(plain[at]);
    const needsMark = RESERVED.test(plain[at]) || (isShared && plain[at] !== text);
    const wanted = needsMark ? `${plain[at] || 'x'}-${fingerprint(text).toString(36)}` : plain[at];
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
    taken.add(name);
    return name;
  });
}
