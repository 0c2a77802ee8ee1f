export const CODE = {} as const;
