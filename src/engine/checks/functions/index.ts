/** The helpers that judge what code does: what a function gives for a call, and what is printed. */
import type { Helper } from '../arguments';
import { findFunctionFault, FUNCTION_OPTIONS } from './grade-function';
import { findOutputFault } from './grade-output';
import { FAILING_OPTIONS, IGNORE_OPTIONS, judging } from './options';

export const FUNCTION_HELPERS: Record<string, Helper> = {
  gradeFunction: {
    parameters: ['name', 'cases'],
    options: [...FUNCTION_OPTIONS, ...FAILING_OPTIONS, 'correct', 'praise'],
    run: judging(findFunctionFault),
  },
  checkFunction: {
    parameters: ['name', 'cases'],
    options: [...FUNCTION_OPTIONS, ...FAILING_OPTIONS],
    run: judging(findFunctionFault, { passes: false }),
  },
  gradeOutput: {
    parameters: ['expected?'],
    options: [...IGNORE_OPTIONS, ...FAILING_OPTIONS, 'correct', 'praise'],
    run: judging(findOutputFault),
  },
};
