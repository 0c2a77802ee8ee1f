import { spawnSync } from 'node:child_process';

/** Runs the installed `etude` command. */
export function etude(args, options = {}) {
  const { status, stdout, stderr } = spawnSync('etude', args, { encoding: 'utf8', ...options });
  return { status, stdout, stderr };
}
