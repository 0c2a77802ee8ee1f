export const FUNCTIONS = {} as const;
