import type { Command } from 'commander';

import type { ReleaseFlags } from './release';

export function addReleaseCommands(program: Command): void {
  program
    .command('release')
    .description("test a lesson, and write the learners' copy with its files")
    .argument('<notebook>')
    .requiredOption('--out <folder>', 'the folder to hand to learners')
    .option('--practice', "keep the solutions that may be revealed, and the questions' answers")
    .option('--gradescope', 'also write an autograder zip, beside your own notebook')
    .option('--json-lines', 'print progress, then the result, as lines of JSON')
    .action(async (notebook: string, flags: ReleaseFlags) => {
      process.exitCode = await (await import('./release')).release(notebook, flags);
    });
}
