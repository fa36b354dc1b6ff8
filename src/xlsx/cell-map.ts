import { cellArea, type Area, type Position } from "../sheet/address";
import type { Value } from "../sheet/spec";
import type { BookCell } from "./book";
import { GRID } from "./measures";

/** A number for each cell of a sheet, rising in reading order. */
export function cellKey({ row, column }: Position): number {
  return row * GRID.columns + column;
}

export function positionOf(key: number): Position {
  return { row: Math.floor(key / GRID.columns), column: key % GRID.columns };
}

export function* positionsIn(area: Area): Generator<Position> {
  for (let row = area.row; row < area.row + area.rows; row += 1) {
    for (let column = area.column; column < area.column + area.columns; column += 1) yield { row, column };
  }
}

/** As `positionsIn`, for work on every formula of a large workbook. */
export function forEachKey(area: Area, visit: (key: number) => void): void {
  const first = cellKey(area);
  for (let down = 0; down < area.rows; down += 1)
    for (let across = 0; across < area.columns; across += 1) visit(first + down * GRID.columns + across);
}

/** The cells that a formula's result fills. */
export function coveredBy(cell: BookCell): Area {
  if (cell.fixedArea) return cell.fixedArea;
  return cell.spill ? { ...cellArea(cell), rows: cell.spill.length, columns: cell.spill[0].length } : cellArea(cell);
}

/** What each cell shows, spilled results included, by `cellKey`. */
export function shownValues(cells: BookCell[]): Map<number, Value> {
  const shown = new Map<number, Value>();
  for (const cell of cells) if (cell.value !== undefined) shown.set(cellKey(cell), cell.value);
  for (const { row, column, spill } of cells) {
    spill?.forEach((values, down) =>
      values.forEach((value, across) => shown.set(cellKey({ row: row + down, column: column + across }), value)),
    );
  }
  return shown;
}

/** The smallest area that holds them all. */
export function boundsOf(positions: Iterable<Position>): Area | undefined {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  for (const { row, column } of positions) {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row);
    right = Math.max(right, column);
  }
  return bottom < 0 ? undefined : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}
