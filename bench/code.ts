/** What code feedback adds to a Submit, on a long answer with one slip near its end. */
import { Kernel } from './support/kernel';
import { lastExercise } from './support/lessons';
import { inTurns, report } from './support/measure';

type Language = 'typescript' | 'python';

/** Five lines each. */
const STEP: Record<Language, (at: number, name: string, factor: number) => string> = {
  typescript: (at, name, factor) => `function step${at}(${name}: number[]): number[] {
  const kept = ${name}.filter(n => n % ${at + 2} !== 1);
  return kept.map(n => (n * ${factor} + ${at}) % 1009).concat(${at});
}
data = step${at}(data);`,
  python: (at, name, factor) => `def step${at}(${name}):
    kept = [n for n in ${name} if n % ${at + 2} != 1]
    kept = sorted(kept, reverse=True)
    return [(n * ${factor} + ${at}) % 1009 for n in kept] + [${at}]
data = step${at}(data)`,
};

function program(language: Language, lines: number, name: string, slip: boolean): string {
  const count = lines / 5;
  const steps = Array.from({ length: count }, (_, at) =>
    STEP[language](at, name, slip && at === count - 2 ? 5 : 3),
  );
  return [...steps, 'data'].join('\n');
}

async function measure(language: Language, kernel: Kernel): Promise<void> {
  const submitter = (lines: number, hint: boolean): ((round: number) => Promise<void>) => {
    const exercise = lastExercise(language, [
      ['setup', `${language === 'python' ? '' : 'let '}data = [3, 4, 5, 6, 8]`],
      ['exercise:long', '', { hint }],
      ['solution', program(language, lines, 'values', false)],
    ]);
    return async round => {
      // No two answers are the same, so that each is parsed anew.
      const code = program(language, lines, `items${round}${hint}`, true);
      const message = await kernel.submit(exercise, code, 'incorrect');
      const line = lines - (language === 'python' ? 6 : 7);
      if (hint !== message.includes(`On line ${line}`)) throw new Error(message);
    };
  };
  const [told, plain] = await inTurns(21, 400, submitter(200, true), submitter(200, false));
  report(`${language}: added to a Submit of 200 lines`, told - plain, plain, 'ms', 2);
  const [long] = await inTurns(7, 600, submitter(2000, true));
  report(`${language}: Submit with feedback, 2,000 lines against 200`, long, told, 'ms', 12);
}

export async function run(): Promise<void> {
  for (const language of ['typescript', 'python'] as const) {
    const kernel = await Kernel.start(language === 'python' ? 'ipykernel' : 'tslang');
    await measure(language, kernel).finally(() => kernel.stop());
  }
}
