import { Sources, type SourceFrame, type UserSource } from '../cells/sources';

const STACK_DEPTH = 50;
const PLACE = /(etude-script-\d+):(\d+):(\d+)/;
const IN_PACKAGE = /node_modules\/\S+:\d+:\d+/;

// Learners' code may replace these. Called by another name, `eval` is global.
const evaluate = eval;
const heading = Error.prototype.toString;

/** Runs scripts, and makes `error.stack` speak of the users' own lines. */
export class Scripts {
  private readonly sources = new Sources();
  private readonly framesByError = new WeakMap<object, SourceFrame[]>();
  private count = 0;

  constructor() {
    Error.stackTraceLimit = STACK_DEPTH;
    // Only V8 calls this. Elsewhere the stack is read as it is.
    Error.prepareStackTrace = (error, sites) => {
      const frames: SourceFrame[] = [];
      const lines = sites.flatMap(site => {
        const frame = this.locate(String(site));
        if (!frame) return IN_PACKAGE.exec(String(site))?.[0] ?? [];
        frames.push(frame);
        const place = `${frame.filename}:${frame.line}:${frame.column}`;
        const name = site.getFunctionName()?.replace(/^(\$etude\.\w+\.|eval$)/, '');
        return name ? `${name} (${place})` : place;
      });
      this.framesByError.set(error, frames);
      return [Reflect.apply(heading, error, []), ...lines].join('\n    at ');
    };
  }

  /** The script's second line is the first that `origin` knows of. A text is a package's file. */
  run(script: string, origin: UserSource | string): unknown {
    const name = typeof origin === 'string' ? encodeURI(origin) : `etude-script-${++this.count}`;
    if (typeof origin !== 'string') this.sources.add(name, origin);
    return evaluate(`${script}\n//# sourceURL=${name}`);
  }

  /** The users' frames, innermost first. */
  readonly framesOf = (error: unknown): readonly SourceFrame[] => {
    if (typeof error !== 'object' || error === null) return [];
    try {
      // V8 prepares a stack when it is first read.
      const lines = String(Reflect.get(error, 'stack')).split('\n');
      return this.framesByError.get(error) ?? lines.flatMap(line => this.locate(line) ?? []);
    } catch {
      return [];
    }
  };

  private locate(site: string): SourceFrame | undefined {
    const [, script, line, column] = PLACE.exec(site) ?? [];
    return script ? this.sources.locate(script, Number(line) - 1, Number(column)) : undefined;
  }
}
