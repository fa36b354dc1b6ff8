export const placeKey = (sheetId: string, row: number, column: number): string => `${sheetId}!${row},${column}`;
