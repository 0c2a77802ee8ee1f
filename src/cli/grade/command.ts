import { InvalidArgumentError, Option, type Command } from 'commander';

import type { GradeFlags } from './grade';
import type { WorkerFlags } from './worker';

const MAX_JOBS = 256;
const MAX_WAIT_SECONDS = 86_400;

function wholeNumberUpTo(limit: number): (text: string) => number {
  return text => {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= limit) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 1 to ${limit}.`);
  };
}

function jobsOption(): Option {
  const description = 'how many hand-ins to grade at once; by default one for each core';
  return new Option('--jobs <n>', description).argParser(wholeNumberUpTo(MAX_JOBS));
}

function sandboxOption(): Option {
  return new Option('--no-sandbox', "run students' code with all your rights");
}

export function addGradeCommands(program: Command): void {
  program
    .command('grade')
    .description('grade a class; a second run grades only what changed')
    .argument('<notebook>', 'your own copy, with the solutions and hidden checks')
    .argument('<submissions>', 'a folder, a zip, or a download from Canvas or Moodle')
    .requiredOption('--out <folder>', 'where the marks, feedback and report go')
    .option('--roster <csv>', "Canvas's gradebook or Moodle's worksheet, to be filled in")
    .option('--column <name>', "the roster's column to fill")
    .option('--retry', 'also grade again the answers that were incorrect')
    .option('--force', 'grade everything again')
    .addOption(jobsOption())
    .addOption(sandboxOption())
    .option('--queue <url>', 'leave the grading to the workers on this Redis server')
    .addOption(
      new Option('--wait <seconds>', 'with --queue: how long to go on without a worker')
        .argParser(wholeNumberUpTo(MAX_WAIT_SECONDS))
        .default(120),
    )
    .action(async (notebook: string, submissions: string, flags: GradeFlags) => {
      process.exitCode = await (await import('./grade')).grade(notebook, submissions, flags);
    });

  program
    .command('worker')
    .description('grade for "etude grade --queue", until stopped')
    .addOption(
      new Option('--queue <url>', 'the Redis server').env('ETUDE_QUEUE').makeOptionMandatory(),
    )
    .addOption(jobsOption())
    .addOption(sandboxOption())
    .action(async (flags: WorkerFlags) => {
      process.exit(await (await import('./worker')).worker(flags));
    });

  program
    .command('gradescope', { hidden: true })
    .argument('<root>')
    .requiredOption('--user <name>')
    .action(async (root: string, { user }: { user: string }) => {
      process.exitCode = await (await import('./gradescope')).gradescope(root, user);
    });
}
