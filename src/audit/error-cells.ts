import { isReference } from "@borgar/fx";
import type { Area } from "../sheet/address";
import type { Place } from "./place";
import type { Resolve } from "./ranges";
import { piecesOf } from "./tokens";

export interface ErrorCell extends Place {
  code: string;
  formula: string | null;
}

function firstFromRow(cells: ErrorCell[], row: number): ErrorCell | undefined {
  let [low, high] = [0, cells.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (cells[middle].row < row) low = middle + 1;
    else high = middle;
  }
  return cells[low];
}

/** Every cell that shows an error, kept so that one can be followed back through the formulas. */
export class ErrorCells {
  /** By sheet, as named and in lower case, then by column, from the top down. */
  private readonly sheets = new Map<string, Map<number, ErrorCell[]>>();

  /** `cells` are in reading order. */
  addSheet(sheet: string, cells: ErrorCell[]): void {
    const columns = new Map<number, ErrorCell[]>();
    for (const cell of cells) {
      if (!columns.has(cell.column)) columns.set(cell.column, []);
      columns.get(cell.column)?.push(cell);
    }
    this.sheets.set(sheet, columns).set(sheet.toLowerCase(), columns);
  }

  hasSheet(sheet: string): boolean {
    return this.sheets.has(sheet.toLowerCase());
  }

  /** The topmost error in each of the area's columns. */
  within(sheet: string, area: Area): ErrorCell[] {
    const found: ErrorCell[] = [];
    const look = (cells: ErrorCell[] | undefined, column: number): void => {
      const first =
        cells && column >= area.column && column < area.column + area.columns && firstFromRow(cells, area.row);
      if (first && first.row < area.row + area.rows) found.push(first);
    };
    const columns = this.sheets.get(sheet) ?? this.sheets.get(sheet.toLowerCase());
    if (area.columns === 1) look(columns?.get(area.column), area.column);
    else columns?.forEach(look);
    return found;
  }

  /** A cell with the same error among those that the formula names. Tables are not followed. */
  source(cell: ErrorCell, resolve: Resolve): ErrorCell | undefined {
    for (const { value } of piecesOf(cell.formula ?? "", true).filter(isReference)) {
      const range = resolve(value, cell.sheet);
      const source =
        range && this.within(range.sheet, range.area).find((other) => other !== cell && other.code === cell.code);
      if (source) return source;
    }
    return undefined;
  }
}

/** Follows errors back to where they start, visiting each cell once. A circle of references ends where it closes. */
export function tracer<Cell>(sourceOf: (cell: Cell) => Cell | undefined): (cell: Cell) => Cell {
  const origins = new Map<Cell, Cell>();
  return (start) => {
    const path = new Set<Cell>();
    let cell = start;
    while (!origins.has(cell) && !path.has(cell)) {
      path.add(cell);
      cell = sourceOf(cell) ?? cell;
    }
    const origin = origins.get(cell) ?? cell;
    for (const step of path) origins.set(step, origin);
    return origin;
  };
}
