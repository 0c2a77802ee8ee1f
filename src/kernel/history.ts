import * as v from 'valibot';

const SESSION = 1;

export const HistoryRequest = v.object({
  hist_access_type: v.picklist(['range', 'tail', 'search']),
  output: v.optional(v.boolean(), false),
  session: v.nullish(v.number(), 0),
  start: v.nullish(v.number(), 0),
  stop: v.nullish(v.number(), Infinity),
  n: v.nullish(v.number(), Infinity),
  pattern: v.nullish(v.string(), '*'),
  unique: v.optional(v.boolean(), false),
});

interface Entry {
  readonly line: number;
  readonly code: string;
  readonly output: string | null;
}

/** The cells run since this kernel started, for a console's arrow keys. */
export class History {
  private readonly entries: Entry[] = [];

  add(entry: Entry): void {
    this.entries.push(entry);
  }

  find(request: v.InferOutput<typeof HistoryRequest>): unknown[] {
    const found = this.select(request);
    return found
      .slice(Math.max(0, found.length - request.n))
      .map(({ line, code, output }) => [SESSION, line, request.output ? [code, output] : code]);
  }

  private select(request: v.InferOutput<typeof HistoryRequest>): Entry[] {
    if (request.hist_access_type === 'tail') return this.entries;
    if (request.hist_access_type === 'range') {
      if (request.session !== 0 && request.session !== SESSION) return [];
      return this.entries.filter(({ line }) => line >= request.start && line < request.stop);
    }
    const pattern = globPattern(request.pattern);
    const matches = this.entries.filter(({ code }) => pattern.test(code));
    const latest = new Map(matches.map(entry => [entry.code, entry]));
    return matches.filter(entry => !request.unique || latest.get(entry.code) === entry);
  }
}

function globPattern(glob: string): RegExp {
  const escaped = glob.replace(/[.+^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 's');
}
