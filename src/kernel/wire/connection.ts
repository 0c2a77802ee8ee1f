import { readFileSync } from 'node:fs';
import * as v from 'valibot';

const Port = v.pipe(v.number(), v.integer());
const Connection = v.object({
  transport: v.optional(v.picklist(['tcp', 'ipc']), 'tcp'),
  ip: v.string(),
  shell_port: Port,
  control_port: Port,
  stdin_port: Port,
  iopub_port: Port,
  hb_port: Port,
  key: v.string(),
  signature_scheme: v.optional(v.pipe(v.string(), v.startsWith('hmac-')), 'hmac-sha256'),
  curve_secretkey: v.optional(v.string()),
});
export type Connection = v.InferOutput<typeof Connection>;

export function readConnection(path: string): Connection {
  const parsed = v.safeParse(Connection, JSON.parse(readFileSync(path, 'utf8')));
  if (parsed.success) return parsed.output;
  throw new Error(`${path} is not a connection file.\n${v.summarize(parsed.issues)}`);
}

export function addressOf({ transport, ip }: Connection, port: number): string {
  return transport === 'ipc' ? `ipc://${ip}-${port}` : `tcp://${ip}:${port}`;
}
