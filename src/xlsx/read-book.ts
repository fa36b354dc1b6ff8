import type { Area } from "../sheet/address";
import type { Value } from "../sheet/spec";
import type { Book, BookCell, BookName, BookSheet, BookStyle } from "./book";
import { cellKey, positionsIn } from "./cell-map";
import { printFormula } from "./formula/tree";
import { child, children, isOn } from "./package/xml";
import type { StoredFormula } from "./read/cells";
import { readDrawings } from "./read/charts";
import { readLayout, readPrintSetup } from "./read/layout";
import { bookLosses, phrases, sheetLosses } from "./read/losses";
import { readConditionalFormats, readValidations } from "./read/rules";
import { readStoredBook, type StoredBook, type StoredSheet } from "./read/stored-book";
import { readStyles, type Styles } from "./read/styles";
import { TypedFormulas } from "./read/typed-formulas";

export interface ReadBook {
  book: Book;
  /** A phrase for each kind of thing that the file has and the book has not. */
  lost: string[];
}

/** A file keeps each side of a merged cell's outline with the cells along it. */
function outlineMerges(cells: Map<number, BookCell>, merges: Area[]): void {
  for (const merge of merges) {
    const first = cells.get(cellKey(merge));
    const right = cells.get(cellKey({ ...merge, column: merge.column + merge.columns - 1 }))?.style?.borders?.right;
    const bottom = cells.get(cellKey({ ...merge, row: merge.row + merge.rows - 1 }))?.style?.borders?.bottom;
    if (first && (right || bottom))
      first.style = {
        ...first.style,
        borders: { ...first.style?.borders, ...(right && { right }), ...(bottom && { bottom }) },
      };
  }
}

/** A formula as it is typed, less its `=`. */
type TextOf = (formula: StoredFormula, sheet: string) => string;

function cellsOf(sheet: StoredSheet, textOf: TextOf, styles: BookStyle[]): BookCell[] {
  const cells = new Map<number, BookCell>();
  const looks = styles.map((style) => (Object.keys(style).length > 0 ? style : undefined));
  for (const { row, column, value, style } of sheet.cells) {
    const cell: BookCell = { row, column };
    if (value !== null) cell.value = value;
    if (looks[style]) cell.style = looks[style];
    cells.set(cellKey(cell), cell);
  }
  for (const { formula } of sheet.cells) {
    if (!formula || formula.kind === "table") continue;
    const { area, kind } = formula;
    const cell = cells.get(cellKey(area))!;
    cell.formula = `=${textOf(formula, sheet.name)}`;
    if (kind === "fixed") cell.fixedArea = area;
    if (area.rows * area.columns === 1) continue;
    const spill: Value[][] = (cell.spill = []);
    for (const at of positionsIn(area)) {
      const covered = cells.get(cellKey(at));
      (spill[at.row - area.row] ??= []).push(covered?.value ?? null);
      if (covered !== cell) delete covered?.value;
    }
  }
  outlineMerges(cells, sheet.merges);
  return [...cells.values()].filter(({ value, formula, style }) => value !== undefined || formula || style);
}

function formatsEmptyCells({ xml, rows }: StoredSheet, styles: BookStyle[]): boolean {
  const ofColumns = children(child(xml, "cols"), "col").map(({ attributes }) => attributes.style);
  const ofRows = [...rows.values()].map(({ s, customFormat }) => (isOn(customFormat) ? s : undefined));
  return [...ofColumns, ...ofRows]
    .map((s) => styles[Number(s)])
    .some((style) => style?.fill ?? style?.borders ?? style?.format ?? style?.unlocked);
}

function sheetOf(
  book: StoredBook,
  stored: StoredSheet,
  textOf: TextOf,
  styles: Styles,
): { sheet: BookSheet; lost: string[] } {
  const { name, hidden, merges, xml } = stored;
  const { validations, ...validationsRead } = readValidations(xml);
  const { conditionalFormats, ...formatsRead } = readConditionalFormats(xml, styles);
  const { charts, restyled, otherCharts, others } = readDrawings(book.file, stored);
  const print = readPrintSetup(stored, book.names);
  const hasPageSetup =
    ["pageSetup", "rowBreaks", "colBreaks"].some((part) => child(xml, part)) ||
    child(xml, "headerFooter")?.children.length ||
    book.names.some((each) => each.sheet === name && each.name.startsWith("_xlnm.Print_"));
  const lost = phrases({
    Charts: otherCharts,
    "The styling, axis limits and trend lines of x-y charts": restyled,
    "Pictures, shapes and text boxes": others,
    "What-if data tables (their cells stay, as values)": stored.cells.some(({ formula }) => formula?.kind === "table"),
    "Some validation rules": validationsRead.leftOut,
    "Some conditional formats": formatsRead.leftOut,
    "Page setup for printing": !print && hasPageSetup,
    "Finer formatting, such as indents, turned text and patterns": stored.cells.some(({ style }) =>
      styles.simplified.has(style),
    ),
    "The formatting of empty cells in whole rows or columns": formatsEmptyCells(stored, styles.cells),
  });
  const cells = cellsOf(stored, textOf, styles.cells);
  const sheet = {
    name,
    hidden,
    ...readLayout(stored),
    cells,
    merges,
    names: {},
    validations,
    conditionalFormats,
    charts,
    print,
    ...(isOn(child(xml, "sheetProtection")?.attributes.sheet) && { protected: true }),
  };
  return { sheet, lost: [...lost, ...sheetLosses(book, stored)] };
}

/** Gives each sheet its names for its own cells, and returns the others. */
function shareOutNames(sheets: BookSheet[], { names, findName }: TypedFormulas): BookName[] {
  return names.filter(({ name, sheet = "" }) => {
    const named = findName(name, sheet);
    const isOwn = named && "area" in named && named.sheet === sheet;
    if (isOwn) sheets.find((each) => each.name === sheet)!.names[name] = named.area;
    return !isOwn;
  });
}

export function toReadBook(stored: StoredBook, typed: TypedFormulas, textOf: TextOf): ReadBook {
  const styles = readStyles(stored.file);
  const read = stored.sheets.map((sheet) => sheetOf(stored, sheet, textOf, styles));
  const sheets = read.map(({ sheet }) => sheet);
  const onSheets = [...new Set(read.flatMap(({ lost }) => lost))].map((phrase) => {
    const where = read.filter(({ lost }) => lost.includes(phrase)).map(({ sheet }) => sheet.name);
    return `${phrase}: ${where.join(", ")}`;
  });
  const { date1904, iteration } = stored;
  return {
    book: { sheets, names: shareOutNames(sheets, typed), date1904, iteration },
    lost: [...new Set(bookLosses(stored)), ...onSheets],
  };
}

/** An .xlsx or .xlsm file as plain data. Throws `FileError` for anything else, or past the limits. */
export function readBook(bytes: Uint8Array): ReadBook {
  const stored = readStoredBook(bytes);
  const typed = new TypedFormulas(stored);
  return toReadBook(stored, typed, (formula, sheet) => printFormula(typed.ofCell(formula, sheet)));
}
