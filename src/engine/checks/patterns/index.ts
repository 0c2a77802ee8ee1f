import type { Helper } from '../arguments';

export const PATTERN_HELPERS: Record<string, Helper> = {};
