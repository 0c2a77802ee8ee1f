/** What the kernel and the process that runs its plain cells say to each other, as JSON lines. */
import * as v from 'valibot';
import type { CompiledCell } from '../../runners/typescript/cells/types';

export const REPORT_FD = 3;
export const COMMAND_FD = 4;

export type Command =
  | { readonly type: 'run'; readonly run: number; readonly cell: CompiledCell }
  | { readonly type: 'interrupt'; readonly run: number }
  | Answer;

export interface Answer {
  readonly type: 'answer';
  readonly question: number;
  readonly text?: string;
  readonly error?: { readonly name: string; readonly message: string };
}

/** Slots of the memory that the cells' thread shares with its watchdog. */
export const SLOTS = { answers: 0, interruptsHandled: 1 };

const Bundle = v.record(v.string(), v.unknown());
const shown = { data: Bundle, metadata: Bundle };
const Result = v.object({
  output_type: v.literal('execute_result'),
  ...shown,
  execution_count: v.null(),
});
const Failure = v.object({
  output_type: v.literal('error'),
  ename: v.string(),
  evalue: v.string(),
  traceback: v.array(v.string()),
});
const Event = v.variant('output_type', [
  v.object({
    output_type: v.literal('stream'),
    name: v.picklist(['stdout', 'stderr']),
    text: v.string(),
  }),
  v.object({
    output_type: v.literal('display_data'),
    ...shown,
    display_id: v.optional(v.string()),
  }),
  v.object({ output_type: v.literal('update_display_data'), ...shown, display_id: v.string() }),
  v.object({ output_type: v.literal('clear_output'), wait: v.boolean() }),
  Result,
  Failure,
]);

/** Cells can write to the same pipe, so nothing on it is taken on trust. */
export const Report = v.variant('type', [
  v.object({ type: v.literal('event'), run: v.number(), event: Event }),
  v.object({
    type: v.literal('done'),
    run: v.number(),
    last: v.optional(v.variant('output_type', [Result, Failure])),
    names: v.array(v.string()),
  }),
  v.object({
    type: v.literal('input'),
    question: v.number(),
    prompt: v.string(),
    password: v.boolean(),
  }),
  v.object({
    type: v.literal('transpile'),
    question: v.number(),
    source: v.string(),
    path: v.string(),
  }),
]);
export type Report = v.InferOutput<typeof Report>;
