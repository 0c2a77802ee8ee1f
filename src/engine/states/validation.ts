import * as v from 'valibot';

import { STORAGES, type Packed } from '../../graders';
import type { FromRunner } from '../runner';

// Lists of children may hold millions; `unpack` checks each as it links them.
const children = v.custom<unknown[]>(Array.isArray);
const text = v.string();
const texts = v.custom<string[]>(
  list => Array.isArray(list) && list.every(one => typeof one === 'string'),
);
const bytes = v.custom<Uint8Array>(ArrayBuffer.isView);
const typed = { type: text, family: v.optional(text), handle: v.optional(v.number()) };

const NODES = {
  missing: v.object(typed),
  number: v.object({ ...typed, text, integer: v.boolean() }),
  date: v.object({ ...typed, text }),
  opaque: v.object({ ...typed, text }),
  list: v.object({ ...typed, items: children }),
  set: v.object({ ...typed, items: children }),
  map: v.object({ ...typed, keys: children, items: children }),
  record: v.object({ ...typed, keys: texts, items: children, methods: v.optional(texts) }),
  vector: v.object({ ...typed, storage: v.picklist(STORAGES), data: bytes }),
  function: v.object({ ...typed, name: text, code: text }),
  proxy: v.object({ ...typed, proxy: v.number(), keys: texts }),
};

function isValidNode(node: { kind?: unknown; keys?: unknown[]; items?: unknown[] }): boolean {
  if (typeof node?.kind !== 'string' || !Object.hasOwn(NODES, node.kind)) return false;
  if (!v.is(NODES[node.kind as keyof typeof NODES], node)) return false;
  return (
    (node.kind !== 'map' && node.kind !== 'record') || node.keys!.length === node.items!.length
  );
}

const packed = v.custom<Packed>(value => {
  const { root, nodes } = (value ?? {}) as Partial<Packed>;
  return root !== undefined && Array.isArray(nodes) && nodes.every(isValidNode);
});

const bundle = v.record(text, v.unknown());
const rich = { data: bundle, metadata: bundle };
const errorOutput = v.object({
  output_type: v.literal('error'),
  ename: text,
  evalue: text,
  traceback: v.array(text),
});

const outputEvent = v.variant('output_type', [
  v.object({ output_type: v.literal('stream'), name: v.picklist(['stdout', 'stderr']), text }),
  v.object({ output_type: v.literal('display_data'), ...rich, display_id: v.optional(text) }),
  v.object({
    output_type: v.literal('execute_result'),
    ...rich,
    execution_count: v.nullable(v.number()),
  }),
  errorOutput,
  v.object({ output_type: v.literal('update_display_data'), ...rich, display_id: text }),
  v.object({ output_type: v.literal('clear_output'), wait: v.boolean() }),
]);

const raised = v.object({
  name: text,
  message: text,
  frames: v.array(v.object({ filename: text, line: v.number() })),
  kind: v.optional(v.picklist(['assertion', 'undefined-name', 'too-large', 'untraceable'])),
  undefinedName: v.optional(text),
  output: v.optional(errorOutput),
});

const fromRunner = v.variant('type', [
  v.object({ type: v.literal('output'), event: outputEvent }),
  v.object({
    type: v.literal('reply'),
    id: text,
    error: v.optional(raised),
    value: v.optional(packed),
    promised: v.optional(v.boolean()),
    hasValue: v.optional(v.boolean()),
    usedRandom: v.optional(v.boolean()),
    names: v.optional(texts),
  }),
  v.object({
    type: v.literal('call'),
    call: v.number(),
    proxy: v.number(),
    key: v.optional(text),
    args: v.optional(packed),
  }),
  v.object({ type: v.literal('input'), call: v.number(), prompt: text, password: v.boolean() }),
  v.object({ type: v.literal('hang') }),
]);

export function readRunnerMessage(message: unknown): FromRunner | undefined {
  const parsed = v.safeParse(fromRunner, message);
  return parsed.success ? parsed.output : undefined;
}
