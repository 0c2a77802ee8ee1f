import type { Command } from 'commander';

export function addSiteCommands(program: Command): void {
  program.command('site').description('build a static site');
}
