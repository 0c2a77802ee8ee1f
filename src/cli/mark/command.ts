import type { Command } from 'commander';

export function addMarkCommands(program: Command): void {
  program.command('mark').description('mark by hand');
}
