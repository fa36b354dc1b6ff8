import { MAX_COLS, MAX_ROWS } from "@borgar/fx";
import type { IRange } from "@univerjs/core";

/** Within Excel's sheet, which is larger than one here. */
export const isOnSheet = ({ startRow, startColumn, endRow, endColumn }: IRange): boolean =>
  startRow >= 0 && startColumn >= 0 && endRow <= MAX_ROWS && endColumn <= MAX_COLS;

/** `A3:A$5` turns over as it is copied down. */
export function upright(range: IRange): IRange {
  const { startRow, endRow, startColumn, endColumn } = range;
  if (startRow <= endRow && startColumn <= endColumn) return range;
  return {
    startRow: Math.min(startRow, endRow),
    endRow: Math.max(startRow, endRow),
    startColumn: Math.min(startColumn, endColumn),
    endColumn: Math.max(startColumn, endColumn),
  };
}
