import type { Helper } from '../arguments';

export const FUNCTION_HELPERS: Record<string, Helper> = {};
