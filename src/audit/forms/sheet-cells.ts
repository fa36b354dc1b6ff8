import { areaAddress, cellAddress, type Area, type Position } from "../../sheet/address";
import type { WorkbookReader } from "../../sheet/workbook";
import { cellCount, MOST_CELLS_IN_A_SHEET, readSpills, scanArea, type ScannedCell } from "../pieces";

export interface SheetCell extends ScannedCell {
  /** Where the cell only shows part of another's result: the cell that holds the formula. */
  spilledFrom?: Position;
}

/** All that a sheet holds, read once from a host or a file. A formula may be spelt as typed or as a file has it. */
export interface SheetCells {
  sheet: string;
  names: Record<string, Area>;
  /** Those that are not blank, by address, in reading order. */
  cells: Map<string, SheetCell>;
}

/** Row by row. */
export function placesIn({ row, column, rows, columns }: Area): Position[] {
  return Array.from({ length: rows * columns }, (_, index) => ({
    row: row + Math.floor(index / columns),
    column: column + (index % columns),
  }));
}

/** `spills` are the cells that the formulas' results cover. */
export function sheetCells(
  sheet: string,
  names: Record<string, Area>,
  found: ScannedCell[],
  spills: Area[],
): SheetCells {
  const cells = new Map<string, SheetCell>(found.map((cell) => [cellAddress(cell), cell]));
  for (const spill of spills.filter((each) => cellCount(each) > 1)) {
    const spilledFrom = { row: spill.row, column: spill.column };
    for (const address of placesIn(spill).map((place) => cellAddress(place))) {
      const cell = cells.get(address);
      if (cell && address !== cellAddress(spill)) cells.set(address, { ...cell, formula: null, spilledFrom });
    }
  }
  return { sheet, names, cells };
}

/** The cells of a sheet that has been scanned, once the host has said which of them are spilled. */
export async function withSpills(
  workbook: WorkbookReader,
  sheet: string,
  names: Record<string, Area>,
  found: ScannedCell[],
): Promise<SheetCells> {
  const { cells } = sheetCells(sheet, names, found, []);
  const maySpill = ({ row, column, formula }: ScannedCell): boolean =>
    formula !== null &&
    (!cells.get(cellAddress({ row: row + 1, column }))?.formula ||
      cells.get(cellAddress({ row, column: column + 1 }))?.formula === null);
  return sheetCells(sheet, names, found, await readSpills(workbook, sheet, found.filter(maySpill)));
}

export async function readSheetCells(workbook: WorkbookReader, sheet: string): Promise<SheetCells> {
  const used = (await workbook.sheets()).find(({ name }) => name === sheet)?.used;
  if (used && cellCount(used) > MOST_CELLS_IN_A_SHEET)
    throw new Error(`The sheet “${sheet}” is too large to read (${areaAddress(used)}). Delete its stray cells.`);
  const found: ScannedCell[] = [];
  if (used) await scanArea(workbook, sheet, used, (cell) => found.push(cell));
  return withSpills(workbook, sheet, await workbook.names(sheet), found);
}
