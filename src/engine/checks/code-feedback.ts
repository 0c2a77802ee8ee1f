import type { Helper } from './arguments';

export const CODE_HELPERS: Record<string, Helper> = {};
