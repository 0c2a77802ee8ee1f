/** What Python code imports, and its magics. It is read as text, since a starter need not parse. */
import { masked } from '../import/python/text';

export interface Import {
  /** With its dots, leading ones too. */
  readonly module: string;
  /** Those after `from … import`. */
  readonly names: readonly string[];
  /** It is in a `try` or an `if`, so the code may do without. */
  readonly isOptional: boolean;
}

export interface Magic {
  /** Such as `%time`, `%%bash` or `!ls`. */
  readonly name: string;
  readonly rest: string;
}

const IMPORT = /(?:^|[;:])[ \t]*(?:from[ \t]+([\p{L}\w.]+)[ \t]+)?import\b([^;]*)/gu;
const MAGIC = /^([ \t]*(?:[\w.,[\] ]+=[ \t]*)?)(%%?\w+|!(?!=)\S*)/;
const GUARD = /^\s*(try|except|if|elif|else)\b/;

export function readPython(code: string): { imports: Import[]; magics: Magic[] } {
  const [imports, magics]: [Import[], Magic[]] = [[], []];
  const above: { indent: number; isGuard: boolean }[] = [];
  for (const { live, at } of logicalLines(masked(code))) {
    const indent = live.search(/\S/);
    if (indent < 0) continue;
    while (above.length && above.at(-1)!.indent >= indent) above.pop();
    above.push({ indent, isGuard: GUARD.test(live) });
    const magic = MAGIC.exec(live);
    if (magic) {
      magics.push({ name: magic[2], rest: code.slice(at + magic[0].length, at + live.length) });
      // The body of another cell magic is in another language.
      if (/^%%(?!time)/.test(magic[2])) break;
      continue;
    }
    const isOptional = above.some(one => one.isGuard);
    for (const [, from, list] of live.matchAll(IMPORT)) {
      const names = list.split(',').flatMap(item => /[\p{L}\w.]+/u.exec(item)?.[0] ?? []);
      if (from) imports.push({ module: from, names, isOptional });
      else imports.push(...names.map(module => ({ module, names: [], isOptional })));
    }
  }
  // Underscores alone are a blank for the learner to fill.
  return { imports: imports.filter(one => !/^_+$/.test(one.module)), magics };
}

/** Lines that brackets or a backslash continue are one, of the same length. */
function logicalLines(code: string): { live: string; at: number }[] {
  const lines: { live: string; at: number }[] = [];
  let [at, depth, goesOn] = [0, 0, false];
  for (const line of code.split('\n')) {
    if (depth > 0 || goesOn) lines.at(-1)!.live += ` ${line}`;
    else lines.push({ live: line, at });
    const opened = line.split(/[([{]/).length - line.split(/[)\]}]/).length;
    depth = MAGIC.test(lines.at(-1)!.live) ? 0 : Math.max(0, depth + opened);
    goesOn = line.endsWith('\\');
    at += line.length + 1;
  }
  return lines;
}
