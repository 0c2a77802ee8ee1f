import type { Command } from 'commander';

import type { ImportFlags } from './import';

export function addImportCommands(program: Command): void {
  program
    .command('import')
    .description('make a lesson of a learnr tutorial, or an nbgrader or Otter Assign notebook')
    .argument('<file>', "the teacher's source; its format is detected")
    .requiredOption('--out <notebook>', 'the lesson to write; the files it needs go beside it')
    .option('--force', 'replace files that exist')
    .action(async (file: string, flags: ImportFlags) => {
      process.exitCode = (await import('./import')).importFile(file, flags);
    });
}
