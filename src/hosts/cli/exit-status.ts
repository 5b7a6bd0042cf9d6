export const EXIT_STATUS = { fine: 0, objection: 1, usage: 2 } as const;
export type ExitStatus = (typeof EXIT_STATUS)[keyof typeof EXIT_STATUS];
