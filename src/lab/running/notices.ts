import type { ISessionContext } from '@jupyterlab/apputils';
import type { TranslationBundle } from '@jupyterlab/translation';

import type { Exercise } from '../../lesson';
import type { Progress } from '../document/progress';
import type { AlertContent } from '../widgets/alert';
import type { Mishap } from './execution';
import { TYPESCRIPT_KERNEL } from './kernel-client';

/** Words what the front end itself has to tell a learner. */
export class Notices {
  constructor(
    private readonly trans: TranslationBundle,
    private readonly sessionContext: ISessionContext,
    private readonly chooseKernel: () => void,
  ) {}

  mishap(mishap: Mishap, exercise: Exercise): AlertContent {
    const { trans } = this;
    switch (mishap.kind) {
      case 'no-kernel':
        return this.kernelAdvice(
          trans.__('No kernel is running, so your code cannot run.'),
          exercise,
        );
      case 'unsupported-kernel': {
        const name = this.sessionContext.kernelDisplayName;
        return this.kernelAdvice(
          trans.__('Exercises cannot run on the kernel “%1”.', name),
          exercise,
        );
      }
      case 'lost':
        return warning(
          trans.__(
            'The kernel stopped or restarted before this finished. Your code is safe: try again.',
          ),
        );
      case 'skipped':
        return info(trans.__('This did not run, because a cell before it failed. Try again.'));
      case 'stopped':
        return info(trans.__('Stopped.'));
      case 'refused': {
        const advice = trans.__(
          'The kernel could not run this exercise. Restart the kernel, reload the page and try again.',
        );
        return { ...warning(advice), detail: mishap.reason };
      }
    }
  }

  newerFormat(): AlertContent {
    return warning(
      this.trans.__(
        'This notebook needs a newer Etude. Upgrade with `%1`, then restart Jupyter.',
        'pip install --upgrade jupyterlab-etude',
      ),
    );
  }

  lockedSolution(
    { options: { revealSolution } }: Exercise,
    { attempts = 0 }: Progress,
  ): AlertContent {
    const { trans } = this;
    return info(
      typeof revealSolution === 'number'
        ? trans._n(
            'Have a go first: the solution opens after %1 more attempt.',
            'Have a go first: the solution opens after %1 more attempts.',
            revealSolution - attempts,
          )
        : trans.__('The solution opens once your answer is correct.'),
    );
  }

  startedOver(undo: () => void): AlertContent {
    const action = { label: this.trans.__('Undo'), perform: undo };
    return { ...info(this.trans.__('This exercise is back at its start.')), action };
  }

  nothingToTry(): AlertContent {
    return info(
      this.trans.__('Nothing ran: this cell is not part of running or judging any exercise.'),
    );
  }

  private kernelAdvice(trouble: string, { language }: Exercise): AlertContent {
    const { trans } = this;
    if (language !== 'typescript' && language !== 'javascript') {
      const limit = trans.__('This version of Etude runs TypeScript and JavaScript exercises.');
      return this.withKernelChoice(
        `${trouble} ${limit} ${trans.__('For those, choose the **TypeScript** kernel.')}`,
      );
    }
    if (this.sessionContext.specsManager.specs?.kernelspecs[TYPESCRIPT_KERNEL]) {
      return this.withKernelChoice(`${trouble} ${trans.__('Choose the **TypeScript** kernel.')}`);
    }
    const install = trans.__(
      'The TypeScript kernel is not installed: run `%1` where Jupyter runs, then restart Jupyter.',
      'pip install jupyterlab-etude',
    );
    return warning(`${trouble} ${install}`);
  }

  private withKernelChoice(message: string): AlertContent {
    const action = { label: this.trans.__('Choose Kernel…'), perform: this.chooseKernel };
    return { ...warning(message), action };
  }
}

function info(message: string): AlertContent {
  return { correct: null, type: 'info', message };
}

function warning(message: string): AlertContent {
  return { correct: null, type: 'warning', message };
}
