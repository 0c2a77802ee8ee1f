import type { Helper } from '../arguments';
import { BINDING_HELPERS } from './bindings';
import { LINE_HELPERS } from './lines';
import { QUESTION_HELPERS } from './questions';
import { guarded } from './slips';

/** These only fail a check when they are given a message. */
const FINDERS = { ...LINE_HELPERS, lineBinding: BINDING_HELPERS.lineBinding };

export const PATTERN_HELPERS: Record<string, Helper> = {
  ...BINDING_HELPERS,
  ...Object.fromEntries(Object.entries(FINDERS).map(([name, one]) => [name, guarded(name, one)])),
  ...QUESTION_HELPERS,
};
