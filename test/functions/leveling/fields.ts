import fc from "fast-check";
import { EARTHWORK } from "../../../src";

export type Cells = (number | string | null)[][];

export const SEEDED = { seed: 464, numRuns: 40 };

export const tabulate = <T>(rows: number, columns: number, at: (row: number, column: number) => T): T[][] =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => at(row, column)));

/** Rough, sloping ground of 3 to 8 stakes a side, with a corner of any size left out. */
export const roughField = fc
  .record({
    rows: fc.integer({ min: 3, max: 8 }),
    columns: fc.integer({ min: 3, max: 8 }),
    notch: fc.integer({ min: 0, max: 4 }),
    tenths: fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 64, maxLength: 64 }),
  })
  .map(({ rows, columns, notch, tenths }) =>
    tabulate(rows, columns, (row, column) =>
      row > 1 && column >= Math.max(2, columns - notch) ? "" : 100 - 0.3 * column + tenths[row * 8 + column] / 10,
    ),
  );

export function work(ground: Cells, design: unknown, spacing = 100, edge?: number | number[]) {
  const values = EARTHWORK(ground, design as Cells, spacing, edge).map(([, value]) => value as number);
  const [cut, fill, ratio, acres, perAcre, deepestCut, deepestFill] = values;
  return { cut, fill, ratio, acres, perAcre, deepestCut, deepestFill };
}

export const refusal = (code: string, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
