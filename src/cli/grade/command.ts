import type { Command } from 'commander';

export function addGradeCommands(program: Command): void {
  program.command('grade').description('grade a class');
}
