import { Command, CommanderError } from 'commander';

import { version } from '../../package.json';
import { InputError } from '../course/files/text';
import { EXIT } from './exit';
import type { SubmitFlags } from './submit';
import { complain } from './terminal';

// Each command is loaded when it is called, so that `--help` does not wait for a compiler.
const program = new Command('etude')
  .description('Exercises with hints, checks and instant feedback in Jupyter notebooks.')
  .version(version)
  .exitOverride()
  .addHelpText(
    'after',
    '\nExit status: 0 all well, 1 a wrong answer or a failed test, 2 bad input or a broken lesson.',
  );

program
  .command('demo')
  .description('open JupyterLab on a copy of the example course')
  .option('--dir <folder>', 'where the copy goes', 'etude-demo')
  .argument('[jupyter-options...]', 'passed on to JupyterLab, such as --no-browser')
  .allowUnknownOption()
  .action(async (rest: string[], { dir }: { dir: string }) => {
    process.exitCode = await (await import('./demo')).demo(dir, rest);
  });

program
  .command('submit')
  .description('judge an answer, as the Submit button does')
  .argument('<notebook>')
  .argument('<label>', "the exercise's label")
  .option('--code-file <file>', "the answer, or - for standard input; by default the cell's source")
  .option('--json', 'print the result as JSON')
  .action(async (notebook: string, label: string, flags: SubmitFlags) => {
    process.exitCode = await (await import('./submit')).submit(notebook, label, flags);
  });

// A reader that stops early, as `head` does, is no fault.
process.stdout.on('error', () => undefined);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
    return;
  }
  complain(error instanceof InputError ? error.message : String((error as Error).stack ?? error));
  process.exitCode = EXIT.badInput;
});
