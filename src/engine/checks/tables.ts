import type { Helper } from './arguments';

export const TABLE_HELPERS: Record<string, Helper> = {};
