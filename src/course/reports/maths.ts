/** TeX between the delimiters that Jupyter knows, as MathML, which needs no script or font. */
import type { MarkdownIt } from 'markdown-it';
import temml from 'temml';

import { escapeHtml } from './html';

const MATHS =
  /\$\$([^]{1,4000}?)\$\$|\\\\\[([^]{1,4000}?)\\\\\]|(\\begin\{([a-z]+\*?)\}[^]{0,4000}?\\end\{\4\})|\$((?:\\.|[^$\\`]){1,1000})\$(?!\d)|\\\\\((.{1,1000}?)\\\\\)/;
const HERE = new RegExp(MATHS, 'y');
const OUTSIDE_CODE = new RegExp(
  `<(?:pre|code)\\b[^]*?(?:</(?:pre|code)>|$)|<[^<>]*>|${MATHS.source}`,
  'gi',
);

export function withMaths(markdown: MarkdownIt): void {
  markdown.inline.ruler.before('escape', 'maths', (state, silent) => {
    HERE.lastIndex = state.pos;
    const match = HERE.exec(state.src);
    if (!match || HERE.lastIndex > state.posMax) return false;
    if (!silent) state.push('html_inline', '', 0).content = mathml([...match]);
    state.pos += match[0].length;
    return true;
  });
  // A line of a formula may look like a list or a heading.
  markdown.block.ruler.before(
    'fence',
    'maths',
    (state, start, end, silent) => {
      HERE.lastIndex = state.bMarks[start] + state.tShift[start];
      const match = state.blkIndent || state.level ? null : HERE.exec(state.src);
      if (!match || !(match[1] ?? match[2] ?? match[3])) return false;
      const last = start + match[0].split('\n').length - 1;
      if (last >= end || state.src.slice(HERE.lastIndex, state.eMarks[last]).trim()) return false;
      if (!silent) state.push('html_block', '', 0).content = mathml([...match]);
      state.line = last + 1;
      return true;
    },
    { alt: ['paragraph'] },
  );
}

/** A learner's dollar signs are character references here, and so start no formula. */
export function mathsInHtml(source: string): string {
  return source.replace(OUTSIDE_CODE, (...match: string[]) =>
    match[0].startsWith('<')
      ? match[0]
      : mathml(
          match
            .slice(0, 7)
            .map(part =>
              part?.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&'),
            ),
        ),
  );
}

function mathml([whole, dollars, brackets, environment, , inline, parentheses]: string[]): string {
  const display = dollars ?? brackets ?? environment;
  try {
    return temml.renderToString(display ?? inline ?? parentheses, {
      displayMode: display !== undefined,
      throwOnError: true,
      maxSize: [20, 200],
    });
  } catch {
    return escapeHtml(whole);
  }
}
