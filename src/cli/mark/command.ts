import { Option, type Command } from 'commander';

import type { MarkFlags } from './mark';

export function addMarkCommands(program: Command): void {
  program
    .command('mark')
    .description('mark an answer by hand, and bring the results of "etude grade" up to date')
    .argument('<folder>', 'the output folder of "etude grade"')
    .argument('[student]', 'as in grades.csv')
    .argument('[label]', "the exercise's or question's label")
    .option('--points <number>', 'the points, in place of any that the checks gave')
    .option('--comment <text>', 'a comment for the student')
    .addOption(
      new Option('--clear', 'remove your points and comment').conflicts(['points', 'comment']),
    )
    .addOption(
      new Option('--json-lines', "answer JupyterLab's request on standard input").hideHelp(),
    )
    .action(
      async (
        folder: string,
        student: string | undefined,
        label: string | undefined,
        flags: MarkFlags,
      ) => {
        if (flags.jsonLines) await (await import('./serve')).serveMarking(folder);
        else await (await import('./mark')).mark(folder, student, label, flags);
      },
    );
}
