import { ErrorCells, tracer, type ErrorCell } from "../audit/error-cells";
import { meaningOf } from "../audit/error-meanings";
import { bySheet, placeName } from "../audit/place";
import { isErrorValue } from "../sheet/spec";
import type { HeadlessWorkbook } from "../engine/headless";
import type { SheetReader } from "../engine/sheet-reader";
import { cellKey, forEachKey, positionOf } from "../xlsx/cell-map";
import type { StoredSheet } from "../xlsx/read/stored-book";
import type { Formula } from "./formulas";
import type { CellInError, Locate } from "./report";

interface Found extends ErrorCell {
  /** The formula whose result covers the cell. */
  owner: Formula | undefined;
  /** The cell from which it takes its error. */
  source: Found | undefined;
}

function errorsOn({ name: sheet, cells }: StoredSheet, reader: SheetReader, formulas: Formula[] = []): Found[] {
  const found = new Map<number, Found>();
  const note = (key: number, owner?: Formula): void => {
    const { row, column } = positionOf(key);
    const value = reader.value({ row, column });
    if (isErrorValue(value))
      found.set(key, { sheet, row, column, code: value.error, formula: null, owner, source: undefined });
  };
  for (const owner of formulas) forEachKey(owner.area, (key) => note(key, owner));
  for (const cell of cells) if (isErrorValue(cell.value) && !found.has(cellKey(cell))) note(cellKey(cell));
  return [...found.values()].sort((a, b) => a.row - b.row || a.column - b.column);
}

/** Our function's own words, if it made the error. */
function ownMessage(workbook: HeadlessWorkbook, cell: Found, owner: Formula): string | undefined {
  if (!owner.callsHeadgate) return undefined;
  const logged = workbook.engine.log.at(workbook.reader(cell.sheet).id, owner)?.calls.flat() ?? [];
  const alike = logged.filter(({ code }) => code === cell.code);
  const here = alike.find(
    ({ offset }) => offset.row === cell.row - owner.row && offset.column === cell.column - owner.column,
  );
  return (here ?? alike[0])?.message;
}

/** The errors that the file holds, by `placeName`. Take them before any result is written. */
export function savedErrors(sheets: StoredSheet[]): Map<string, string> {
  const saved = new Map<string, string>();
  for (const { name: sheet, cells } of sheets)
    for (const { row, column, value } of cells)
      if (isErrorValue(value)) saved.set(placeName({ sheet, row, column }), value.error);
  return saved;
}

/** Every cell that shows an error, with the best that can be said of why. */
export function findErrors(
  sheets: StoredSheet[],
  workbook: HeadlessWorkbook,
  formulas: Formula[],
  saved: Map<string, string>,
  locate: Locate,
): CellInError[] {
  const onSheet = bySheet(formulas);
  const index = new ErrorCells();
  const found = sheets.flatMap((sheet) => {
    const cells = errorsOn(sheet, workbook.reader(sheet.name), onSheet.get(sheet.name));
    index.addSheet(sheet.name, cells);
    return cells;
  });
  const messageOf = (cell: Found): string => {
    const { owner, code } = cell;
    if (!owner) return "The cell holds this error as a fixed value.";
    if (owner.obstacle) return `This is its saved value. ${owner.obstacle.message}`;
    const own = ownMessage(workbook, cell, owner);
    if (own) return own;
    for (const { sheet, area } of owner.reads) {
      const from = index.within(sheet, area).find((other) => other !== cell && other.code === code);
      if (!from) continue;
      cell.source = from as Found;
      return `It takes its error from ${placeName(from)}.`;
    }
    return meaningOf(code);
  };
  const messages = found.map(messageOf);
  const originOf = tracer((cell: Found) => cell.source);
  return found.map((cell, index) => {
    const { code } = cell;
    const isSaved = saved.size > 0 && saved.get(placeName(cell)) === code;
    const error: CellInError = Object.assign(locate(cell.sheet, cell), {
      code,
      message: messages[index],
      saved: isSaved,
    });
    const origin = originOf(cell);
    if (origin !== cell) error.origin = locate(origin.sheet, origin);
    return error;
  });
}
