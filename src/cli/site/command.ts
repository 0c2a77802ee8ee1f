import type { Command } from 'commander';

import type { SiteFlags } from './site';

export function addSiteCommands(program: Command): void {
  program
    .command('site')
    .description('build a static site on which learners practise, with no server')
    .argument('<notebooks...>', 'notebooks, or folders to search for lessons')
    .requiredOption('--out <folder>', 'the folder to put on a static host')
    .option('--title <text>', "the front page's heading", 'Lessons')
    .option(
      '--packages <source>',
      'where Python packages come from: a folder, or the URL of an index',
    )
    .option('--allow-errors', 'build it even if some of a lesson cannot work in a browser')
    .action(async (paths: string[], flags: SiteFlags) => {
      process.exitCode = await (await import('./site')).site(paths, flags);
    });
}
