/** The exit statuses of every command. */
export const EXIT = { fine: 0, cellsInError: 1, couldNotRun: 2 } as const;
