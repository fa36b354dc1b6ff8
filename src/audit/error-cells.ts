import { isReference, MAX_COLS, MAX_ROWS, parseA1Ref } from "@borgar/fx";
import type { Area } from "../sheet/address";
import type { Place } from "./place";
import { piecesOf } from "./tokens";

export interface ErrorCell extends Place {
  code: string;
  formula: string | null;
}

interface SheetErrors {
  names: Map<string, Area>;
  /** Each column's cells, from the top down. */
  columns: Map<number, ErrorCell[]>;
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
  /** Excel ignores letter case in the names of sheets and ranges, so the keys are in lower case. */
  private readonly sheets = new Map<string, SheetErrors>();

  /** `cells` are in reading order. */
  addSheet(sheet: string, names: Record<string, Area>, cells: ErrorCell[]): void {
    const columns = new Map<number, ErrorCell[]>();
    for (const cell of cells) {
      if (!columns.has(cell.column)) columns.set(cell.column, []);
      columns.get(cell.column)?.push(cell);
    }
    const lowerNames = new Map(Object.entries(names).map(([name, area]) => [name.toLowerCase(), area]));
    this.sheets.set(sheet.toLowerCase(), { names: lowerNames, columns });
  }

  hasSheet(sheet: string): boolean {
    return this.sheets.has(sheet.toLowerCase());
  }

  /** The topmost error in each of the area's columns. */
  within(sheet: string, area: Area): ErrorCell[] {
    const found: ErrorCell[] = [];
    for (const [column, cells] of this.sheets.get(sheet.toLowerCase())?.columns ?? []) {
      const first = column >= area.column && column < area.column + area.columns && firstFromRow(cells, area.row);
      if (first && first.row < area.row + area.rows) found.push(first);
    }
    return found;
  }

  /** A cell with the same error among those that the formula names. Tables and workbook-wide names are not followed. */
  source(cell: ErrorCell): ErrorCell | undefined {
    for (const { value } of piecesOf(cell.formula ?? "", true).filter(isReference)) {
      const target = this.resolve(value, cell.sheet);
      const source = target && this.within(...target).find((other) => other !== cell && other.code === cell.code);
      if (source) return source;
    }
    return undefined;
  }

  private resolve(text: string, ownSheet: string): [string, Area] | undefined {
    const reference = parseA1Ref(text, { allowNamed: true });
    if (!reference || (reference.context?.length ?? 0) > 1) return undefined;
    const sheet = reference.context?.[0] ?? ownSheet;
    if ("name" in reference) {
      const area = this.sheets.get(sheet.toLowerCase())?.names.get(reference.name.toLowerCase());
      return area && [sheet, area];
    }
    const { top, left, bottom, right } = reference.range;
    const [row, column] = [top ?? 0, left ?? 0];
    return [sheet, { row, column, rows: (bottom ?? MAX_ROWS) - row + 1, columns: (right ?? MAX_COLS) - column + 1 }];
  }
}
