import { createRuntime, plainMessage, type StopSignal } from './runtime';
import { Scope } from './scope';
import { RUNTIME, type CellRuntime, type CompiledCell } from './types';

type Start = (runtime: CellRuntime, locals: object) => () => Promise<[unknown] | undefined>;

/** Evaluates a global script, whose second line is the first of `cell.body`. */
export type RunScript = (script: string, cell: CompiledCell) => unknown;

/** Runs compiled cells in the current realm. It needs nothing of Node. */
export class Evaluator {
  readonly scope = new Scope();

  constructor(
    private readonly runScript: RunScript,
    private readonly importMeta: object,
  ) {}

  async run(
    cell: CompiledCell,
    locals: object = {},
    signal?: StopSignal,
  ): Promise<{ value: unknown } | undefined> {
    try {
      const enter = this.runScript(this.scriptOf(cell), cell) as (shadows: object) => Start;
      const runtime = createRuntime(this.scope, this.importMeta, signal);
      const last = await enter(this.scope.shadows)(runtime, locals)();
      return last && { value: last[0] };
    } catch (error) {
      this.reword(error, cell);
      throw error;
    }
  }

  reword(error: unknown, cell?: CompiledCell): void {
    if (!(error instanceof TypeError || error instanceof ReferenceError)) return;
    if (typeof error.message !== 'string') return;
    const message = plainMessage(error.message, this.scope, cell);
    if (message !== error.message) Reflect.set(error, 'message', message);
  }

  private scriptOf({ body, locals, mentions, declares }: CompiledCell): string {
    // `with` slows the lookup of every outer name, so only a cell that needs it gets it.
    const needsShadows =
      mentions.some(name => name in this.scope.shadows) ||
      declares.some(name => this.scope.isReserved(name));
    const head = `(function (${RUNTIME}) { ${needsShadows ? `with (${RUNTIME})` : ''} return`;
    const start = `function (${RUNTIME}, { ${locals.join(', ')} })`;
    return `${head} ${start} { return async function () { 'use strict';\n${body}\n}; }; })`;
  }
}
