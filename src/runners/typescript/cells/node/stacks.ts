import type { SourceFrame, Sources } from '../sources';

const STACK_DEPTH = 50;

/**
 * Makes `error.stack` speak of the users' own lines, and returns a way to get those as data.
 * A stack with no such line is left whole, since that is a fault of ours or of a library.
 */
export function traceStacks(sources: Sources): (error: unknown) => readonly SourceFrame[] {
  const framesByError = new WeakMap<object, SourceFrame[]>();
  const format = Error.prepareStackTrace;
  Error.stackTraceLimit = STACK_DEPTH;
  Error.prepareStackTrace = (error, sites) => {
    const frames: SourceFrame[] = [];
    const lines = sites.flatMap(site => {
      const script = site.getFileName() ?? '';
      const frame = sources.locate(script, site.getLineNumber() ?? 0, site.getColumnNumber() ?? 0);
      if (!frame) {
        const isOurs = script === __filename || script.startsWith('node:') || sources.has(script);
        return isOurs ? [] : [String(site)];
      }
      frames.push(frame);
      const place = `${frame.filename}:${frame.line}:${frame.column}`;
      const name = site.getFunctionName()?.replace(/^\$etude\.\w+\./, '');
      return [name ? `${name} (${place})` : place];
    });
    framesByError.set(error, frames);
    if (!frames.length) return format(error, sites);
    return [format(error, []), ...lines].join('\n    at ');
  };
  return error => {
    if (typeof error !== 'object' || error === null) return [];
    try {
      // V8 prepares a stack when it is first read.
      Reflect.get(error, 'stack');
    } catch {
      return [];
    }
    return framesByError.get(error) ?? [];
  };
}
