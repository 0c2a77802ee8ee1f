import type { Command } from 'commander';

export function addReleaseCommands(program: Command): void {
  program.command('release').description("write the learners' copy");
}
