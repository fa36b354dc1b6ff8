/** An error in a cell. Ours are `#VALUE!` (bad input) and `#N/A` (no answer exists); others only pass through. */
export class CellError extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** True when it arrived in an argument, so that its cause lies in another cell or call. */
    readonly inherited: boolean = false,
  ) {
    super(message);
  }
}

/** One cell on its way in. Null is a blank cell. */
export type Cell = number | string | boolean | null | undefined | Error;

/** An argument: one value, or rows of cells (a flat array is one row). Null or undefined alone means omitted. */
export type Input = Cell | readonly Cell[] | readonly (readonly Cell[])[];

/** One cell on its way out. */
export type Result = number | string | CellError;

/** The most cells in an argument or a result. */
export const MOST_CELLS = 1_000_000;

/** For hosts: the error that an argument's cell shows, such as `#DIV/0!`. */
export function errorInCell(code: string): CellError {
  return new CellError(code, `An argument holds ${code}. Mend the cell that it comes from.`, true);
}

/** The first error that the call itself made. One that came in with an argument is explained where it arose. */
export function ownError(results: Result[][]): CellError | undefined {
  for (const row of results) {
    for (const cell of row) if (cell instanceof CellError && !cell.inherited) return cell;
  }
  return undefined;
}
