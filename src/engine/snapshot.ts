import { MAX_COLS, MAX_ROWS } from "@borgar/fx";
import {
  BooleanNumber,
  DateSystem,
  generateRandomId,
  type ICellData,
  type IStyleData,
  type IWorkbookData,
  type IWorksheetData,
} from "@univerjs/core";
import type { IDefinedNamesServiceParam } from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/sheets";
import { areaAddress, onSheet } from "../sheet/address";
import { styleWithin } from "../sheet/merges";
import { DEFAULT_ROW_HEIGHT_PX, type SheetSpec, type Style } from "../sheet/spec";
import type { Book, BookSheet } from "../xlsx/book";
import { cellKey, positionsIn } from "../xlsx/cell-map";
import { constantCell, formulaCell, toRange } from "./cells";
import { onceEach } from "./once-each";
import { DEFAULT_STYLE, GENERAL_FORMAT, toStyleData } from "./styles";
import type { Unshown } from "./unshown";

export const DEFAULT_COLUMN_WIDTH_PX = 80;

/** Empty rows and columns past those in use. A whole-column reference visits every row, so there are not a million. */
const SPARE = { rows: 1000, columns: 26 };

/** Gives the id under which the workbook holds a style. */
export type StyleKeeper = (style: IStyleData) => string;

export const BLANK_SHEET: SheetSpec = {
  name: "Sheet1",
  columnWidthsPx: [],
  rowHeightsPx: {},
  gridlines: true,
  cells: [],
  merges: [],
  names: {},
  validations: [],
  conditionalFormats: [],
  charts: [],
};

const NO_STYLE: Style = {};

function cellsOf({ cells, merges }: BookSheet, keep: StyleKeeper, iterates: boolean): IWorksheetData["cellData"] {
  const ids = new Map<string, string>();
  const idOf = (style: Style): string => {
    const key = JSON.stringify(style);
    if (!ids.has(key)) ids.set(key, keep(toStyleData(style)));
    return ids.get(key)!;
  };
  const idOfConstants = onceEach(idOf);
  // Left without a format, a formula's cell would take on that of a cell that it reads, and might show 0.4 as 0.
  const idOfFormulas = onceEach((style: Style) => idOf({ ...style, format: style.format ?? GENERAL_FORMAT }));
  const fills = new Map<string, string>();
  /** The engine parses a shared formula once: its first cell holds it, and the others only its id. */
  const asShared = (cell: ICellData, pattern: string): ICellData => {
    if (fills.has(pattern)) return { si: fills.get(pattern) };
    fills.set(pattern, generateRandomId());
    return { ...cell, si: fills.get(pattern) };
  };
  const data: Record<number, Record<number, ICellData>> = {};
  for (const { row, column, value = null, formula, fixedArea, fillPattern, style } of cells) {
    let cell = formula ? formulaCell(formula, fixedArea) : constantCell(value);
    if (fillPattern) cell = asShared(cell, fillPattern);
    // As in Excel, a circular reference is iterated from its saved values.
    if (formula && iterates && typeof value === "number") Object.assign(cell, constantCell(value));
    if (formula) cell.s = idOfFormulas(style ?? NO_STYLE);
    else if (style) cell.s = idOfConstants(style);
    (data[row] ??= {})[column] = cell;
  }
  const outlined = new Map(cells.filter(({ style }) => style?.borders).map((cell) => [cellKey(cell), cell.style]));
  for (const merge of merges) {
    const style = outlined.get(cellKey(merge));
    for (const at of style ? positionsIn(merge) : []) {
      ((data[at.row] ??= {})[at.column] ??= {}).s = idOf(styleWithin(merge, at, style!));
    }
  }
  return data;
}

export function toSheetData(
  sheet: BookSheet,
  keep: StyleKeeper,
  iterates: boolean = false,
): Partial<IWorksheetData> & { id: string } {
  const { frozen } = sheet;
  const rowData: IWorksheetData["rowData"] = {};
  const columnData: IWorksheetData["columnData"] = {};
  for (const [row, h] of Object.entries(sheet.rowHeightsPx)) rowData[Number(row)] = { h, ia: BooleanNumber.FALSE };
  sheet.columnWidthsPx.forEach((w, column) => (columnData[column] = { w }));
  for (const row of sheet.hiddenRows ?? []) (rowData[row] ??= {}).hd = BooleanNumber.TRUE;
  for (const column of sheet.hiddenColumns ?? []) (columnData[column] ??= {}).hd = BooleanNumber.TRUE;
  const last = (axis: "row" | "column"): number => sheet.cells.reduce((most, cell) => Math.max(most, cell[axis]), 0);
  return {
    id: generateRandomId(),
    name: sheet.name,
    hidden: sheet.hidden ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    showGridlines: sheet.gridlines ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    rowCount: Math.min(last("row") + SPARE.rows, MAX_ROWS + 1),
    columnCount: Math.min(last("column") + SPARE.columns, MAX_COLS + 1),
    defaultStyle: DEFAULT_STYLE,
    defaultRowHeight: DEFAULT_ROW_HEIGHT_PX,
    defaultColumnWidth: DEFAULT_COLUMN_WIDTH_PX,
    rowData,
    columnData,
    mergeData: sheet.merges.map(toRange),
    cellData: cellsOf(sheet, keep, iterates),
    ...(frozen && {
      freeze: {
        ySplit: frozen.rows,
        xSplit: frozen.columns,
        startRow: frozen.rows || -1,
        startColumn: frozen.columns || -1,
      },
    }),
    custom: { charts: sheet.charts, print: sheet.print, protected: sheet.protected } satisfies Unshown,
  };
}

export function definedName(name: string, formula: string, sheetId: string | undefined): IDefinedNamesServiceParam {
  return {
    id: generateRandomId(),
    name,
    formulaOrRefString: formula,
    localSheetId: sheetId ?? SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  };
}

export function sheetNames(sheet: Pick<SheetSpec, "name" | "names">, sheetId: string): IDefinedNamesServiceParam[] {
  return Object.entries(sheet.names).map(([name, area]) =>
    definedName(name, onSheet(sheet.name, areaAddress(area, true)), sheetId),
  );
}

/** A book as Univer loads it, less its validations and conditional formats. Formulas come without results. */
export function toSnapshot(book: Book): Partial<IWorkbookData> {
  const styles: Record<string, IStyleData> = {};
  let count = 0;
  const keep = (style: IStyleData): string => {
    styles[`s${(count += 1)}`] = style;
    return `s${count}`;
  };
  const sheets = book.sheets.map((sheet) => toSheetData(sheet, keep, book.iteration !== undefined));
  const idOf = (sheet: string | undefined): string | undefined => sheets.find(({ name }) => name === sheet)?.id;
  const names = [
    ...book.sheets.flatMap((sheet, index) => sheetNames(sheet, sheets[index].id)),
    ...(book.names ?? []).map(({ name, formula, sheet }) => definedName(name, formula, idOf(sheet))),
  ];
  return {
    id: generateRandomId(),
    styles,
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
    dateSystem: book.date1904 ? DateSystem.Date1904 : DateSystem.Date1900,
    calculationSettings: book.iteration && {
      iterativeCalculation: true,
      maxIterations: book.iteration.count,
      maxChange: book.iteration.change,
    },
    resources: [
      {
        name: "SHEET_DEFINED_NAME_PLUGIN",
        data: JSON.stringify(Object.fromEntries(names.map((name) => [name.id, name]))),
      },
    ],
  };
}
