import { ObjectMatrix, type IRange, type IUnitRange, type Workbook } from "@univerjs/core";
import { ErrorType, type FormulaDataModel } from "@univerjs/engine-formula";
import type { Covered } from "./blocked-spills";
import { placeKey } from "./place-key";

export interface Spill extends IUnitRange {
  /** The cells that it needs are in use, or past the edge of the sheet. */
  blocked: boolean;
}

export function overlap(a: IRange, b: IRange): boolean {
  return (
    a.startRow <= b.endRow && b.startRow <= a.endRow && a.startColumn <= b.endColumn && b.startColumn <= a.endColumn
  );
}

export const anchorKey = ({ sheetId, range }: IUnitRange): string =>
  placeKey(sheetId, range.startRow, range.startColumn);

/** Every formula whose result has several cells, by `anchorKey`. */
export function spillsOf(book: Workbook, model: FormulaDataModel): Map<string, Spill> {
  const unitId = book.getUnitId();
  const spills = new Map<string, Spill>();
  for (const sheet of book.getSheets()) {
    const sheetId = sheet.getSheetId();
    new ObjectMatrix<Covered>(model.getArrayFormulaRange()[unitId]?.[sheetId] ?? {}).forValue((row, column, range) => {
      const blocked = sheet.getCellRaw(row, column)?.v === ErrorType.SPILL;
      const spill = { unitId, sheetId, range: { ...(range.wanted ?? range) }, blocked };
      spills.set(anchorKey(spill), spill);
    });
  }
  return spills;
}

export interface SavedSpill {
  sheet: string;
  range: IRange;
}

/** By `anchorKey`. Undefined if there are none. */
export function expectedSpills(book: Workbook, saved: SavedSpill[]): Map<string, Spill> | undefined {
  const spills = saved.map(({ sheet, range }): Spill => {
    return { unitId: book.getUnitId(), sheetId: book.getSheetBySheetName(sheet)!.getSheetId(), range, blocked: false };
  });
  return spills.length === 0 ? undefined : new Map(spills.map((spill) => [anchorKey(spill), spill]));
}

export function anchorOf({ unitId, sheetId, range }: IUnitRange): IUnitRange {
  return { unitId, sheetId, range: { ...range, endRow: range.startRow, endColumn: range.startColumn } };
}

/** A spill's cells, less the one that holds its formula. */
function spilledCells({ unitId, sheetId, range }: Spill): IUnitRange[] {
  return [
    { ...range, endRow: range.startRow, startColumn: range.startColumn + 1 },
    { ...range, startRow: range.startRow + 1 },
  ]
    .filter(({ startRow, endRow, startColumn, endColumn }) => startRow <= endRow && startColumn <= endColumn)
    .map((part) => ({ unitId, sheetId, range: part }));
}

const shape = (spill: Spill | undefined): string =>
  spill && !spill.blocked ? `${spill.range.endRow},${spill.range.endColumn}` : "";

/** Those of `some` that `others` lack, or have in another size. */
export function unmatched(some: Map<string, Spill>, others: Map<string, Spill>): Spill[] {
  return [...some]
    .filter(([key, spill]) => !spill.blocked && shape(spill) !== shape(others.get(key)))
    .map(([, spill]) => spill);
}

/** The cells of every spill that has appeared, gone, or changed its size. */
export function reshapedCells(before: Map<string, Spill>, after: Map<string, Spill>): IUnitRange[] {
  return [...unmatched(before, after), ...unmatched(after, before)].flatMap(spilledCells);
}
