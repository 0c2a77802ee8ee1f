import type { Source } from '../../../../engine';
import { Compiler } from '../../compiler';
import type { Compiled } from '../../wire';
import { adapt } from './adapt';
import { toCommonJs } from './common-js';

/** Compiles for workers. */
export class BrowserCompiler extends Compiler {
  private readonly modules = new Map<string, { source: string; compiled: string }>();

  /** Gives the JSON of a `CommonJs`. Every attempt imports the same files again. */
  override readonly transpile = (source: string, path: string): string => {
    if (this.modules.get(path)?.source !== source) {
      const { code, mappings } = toCommonJs(source, path);
      this.modules.set(path, { source, compiled: JSON.stringify({ code: adapt(code), mappings }) });
    }
    return this.modules.get(path)!.compiled;
  };

  override compile(source: Source, locals?: readonly string[]): Compiled {
    const compiled = super.compile(source, locals);
    if ('problem' in compiled) return compiled;
    return { cell: { ...compiled.cell, body: adapt(compiled.cell.body) } };
  }
}
