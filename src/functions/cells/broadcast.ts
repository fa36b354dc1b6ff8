import { CellError, type Result } from "./cell";
import type { Argument } from "./definition";
import { readCell } from "./read-cell";
import { sizeOf, type Rows } from "./read-ranges";
import { toCellError } from "./refusal";
import { limitResult, toResult, type Computed } from "./results";

/** A single-value argument that was given a range. */
export interface Spread {
  /** Its place among the function's arguments. */
  index: number;
  arg: Argument;
  rows: Rows;
}

type Reader = (row: number, column: number) => unknown;

/** A row or a column that is reused across the result is read once; a range as large as the result, as it is needed. */
function reader({ arg, rows }: Spread, height: number, width: number): Reader {
  const [ownHeight, ownWidth] = [rows.length, rows[0].length];
  if (ownHeight === height && ownWidth === width) return (row, column) => readCell(arg, rows[row][column]);
  const values = rows.map((cells) => Array.from(cells, (cell) => readCell(arg, cell)));
  const beyond = new CellError(
    "#N/A",
    `${arg.name} is ${sizeOf(rows)} and does not reach this cell. Give ranges of one size.`,
  );
  return (row, column) => {
    const [ownRow, ownColumn] = [ownHeight === 1 ? 0 : row, ownWidth === 1 ? 0 : column];
    return ownRow < ownHeight && ownColumn < ownWidth ? values[ownRow][ownColumn] : beyond;
  };
}

/**
 * Computes one result for each cell of the ranges, by Excel's rules: a single row or column repeats, and a range that
 * is too short gives #N/A. `values` holds the other arguments, already read.
 */
export function broadcast(
  compute: (...values: unknown[]) => unknown,
  values: unknown[],
  spreads: Spread[],
): Result[][] {
  const height = Math.max(1, ...spreads.map(({ rows }) => rows.length));
  const width = Math.max(1, ...spreads.map(({ rows }) => rows[0].length));
  limitResult(height, width);
  const readers = spreads.map((spread) => reader(spread, height, width));
  const sharedError = values.find((value) => value instanceof CellError);

  const one = (row: number, column: number): Result => {
    for (let each = 0; each < readers.length; each += 1) {
      const value = readers[each](row, column);
      if (value instanceof CellError) return value;
      values[spreads[each].index] = value;
    }
    try {
      return sharedError ?? toResult(compute(...values) as Computed);
    } catch (thrown) {
      return toCellError(thrown);
    }
  };

  const results = new Array<Result[]>(height);
  for (let row = 0; row < height; row += 1) {
    const cells = [one(row, 0)];
    for (let column = 1; column < width; column += 1) cells.push(one(row, column));
    results[row] = cells;
  }
  return results;
}
