/** What is too large to compute is refused by its size, before any of it is made. */
import { grouped } from "../../core/figure";

/** The most cells in one array, and in all of a workbook's spills together. */
export const MOST_CELLS = 2_000_000;

/** The most cells of one range that are read. Reading costs far less than computing. */
export const MOST_CELLS_READ = 10 * MOST_CELLS;

/** Excel's. */
export const MOST_CHARACTERS = 32_767;

/** Ends the whole formula: Excel would have an answer, so IFERROR must not put another in its place. */
export class TooLarge extends Error {}

export function checkSize(rows: number, columns: number, most: number = MOST_CELLS): void {
  if (rows * columns > most)
    throw new TooLarge(
      `It needs an array of ${grouped(rows)} × ${grouped(columns)} cells, and Headgate's limit is ${grouped(most)} cells.`,
    );
}

export const TOO_MANY_SPILLED = `It takes the workbook past Headgate's limit of ${grouped(MOST_CELLS)} computed cells.`;
