import { cellArea, type Area, type Position } from "../sheet/address";
import type { Value } from "../sheet/spec";
import type { Block, SheetInfo, WorkbookReader } from "../sheet/workbook";
import type { Book, BookSheet } from "../xlsx/book";
import { boundsOf } from "../xlsx/cell-map";
import type { BookResults } from "./results-of-book";

/** By row and column, with gaps. */
type Grid<T> = ((T | undefined)[] | undefined)[];

function put<T>(grid: Grid<T>, row: number, column: number, item: T): void {
  (grid[row] ??= [])[column] = item;
}

function partOf<T>(grid: Grid<T | null>, { row, column, rows, columns }: Area): (T | null)[][] {
  const part: (T | null)[][] = [];
  for (let down = row; down < row + rows; down += 1) {
    const line = new Array<T | null>(columns).fill(null);
    const held = grid[down];
    for (let across = 0; held && across < columns; across += 1) line[across] = held[column + across] ?? null;
    part.push(line);
  }
  return part;
}

class FixedSheet {
  readonly values: Grid<Value> = [];
  readonly formulas: Grid<string> = [];
  readonly spills: Grid<Area> = [];
  readonly used: Area | undefined;

  constructor(
    readonly sheet: BookSheet,
    results: Value[][][],
  ) {
    const corners: Position[] = sheet.cells.filter(({ value = null, formula }) => formula || value !== null);
    for (const { row, column, value = null, formula } of sheet.cells)
      if (!formula && value !== null) put(this.values, row, column, value);
    sheet.cells
      .filter(({ formula }) => formula)
      .forEach(({ row, column, formula }, index) => {
        const result = results[index];
        const [rows, columns] = [result.length, result[0].length];
        put(this.formulas, row, column, formula);
        put(this.spills, row, column, { row, column, rows, columns });
        result.forEach((line, down) => line.forEach((value, at) => put(this.values, row + down, column + at, value)));
        corners.push({ row: row + rows - 1, column: column + columns - 1 });
      });
    this.used = boundsOf(corners);
  }
}

/** A book with given results, to be read. It calculates nothing. */
export class FixedWorkbook implements WorkbookReader {
  private readonly all: FixedSheet[];

  constructor({ sheets }: Book, results: BookResults) {
    this.all = sheets.map((sheet, index) => new FixedSheet(sheet, results[index]));
  }

  private named(name: string): FixedSheet {
    const found = this.all.find(({ sheet }) => sheet.name.toLowerCase() === name.toLowerCase());
    if (!found) throw new Error(`There is no sheet named "${name}".`);
    return found;
  }

  async sheets(): Promise<SheetInfo[]> {
    return this.all.map(({ sheet, used }) => ({ name: sheet.name, used }));
  }

  async names(sheet: string): Promise<Record<string, Area>> {
    return this.named(sheet).sheet.names;
  }

  async read(sheet: string, areas: Area[]): Promise<Block[]> {
    const { values, formulas } = this.named(sheet);
    return areas.map((area) => ({ values: partOf(values, area), formulas: partOf(formulas, area) }));
  }

  async spills(sheet: string, anchors: Position[]): Promise<Area[]> {
    const { spills } = this.named(sheet);
    return anchors.map((anchor) => spills[anchor.row]?.[anchor.column] ?? cellArea(anchor));
  }
}
