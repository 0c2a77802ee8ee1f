export const EXIT = { ok: 0, wrong: 1, badInput: 2 } as const;
