import { bySheet, placeName } from "../audit/place";
import { openHeadless, type HeadlessWorkbook } from "../engine/headless";
import { BLANK_SHEET } from "../engine/snapshot";
import { FileError, type BookCell, type BookSheet } from "../xlsx/book";
import { cellKey, forEachKey } from "../xlsx/cell-map";
import { isOn } from "../xlsx/package/xml";
import type { StoredBook, StoredSheet } from "../xlsx/read/stored-book";
import type { TypedFormulas } from "../xlsx/read/typed-formulas";
import { keepDependents } from "./dependents";
import type { Formula } from "./formulas";
import type { Obstacle } from "./report";

/** What cannot be computed goes to the engine as constants, which also keep other results from spilling over it. */
function forEngine({ name, cells, rows, merges }: StoredSheet, formulas: Formula[] = []): BookSheet {
  const live = formulas.filter(({ obstacle }) => !obstacle);
  const covered = new Set<number>();
  const firstTexts = new Map<string | undefined, string>();
  const computed = live.map(({ row, column, text, fillPattern, saved, stored }): BookCell => {
    forEachKey(stored.area, (key) => covered.add(key));
    const formula = firstTexts.get(fillPattern) ?? text();
    if (fillPattern) firstTexts.set(fillPattern, formula);
    return {
      row,
      column,
      formula,
      value: saved,
      fixedArea: stored.kind === "fixed" ? stored.area : undefined,
      fillPattern,
    };
  });
  const constants = cells
    .filter((cell) => (cell.value !== null || cell.formula) && !covered.has(cellKey(cell)))
    .map(({ row, column, value }): BookCell => ({ row, column, value: value ?? "" }));
  const hiddenRows = [...rows].flatMap(([row, { hidden }]) => (isOn(hidden) ? row : []));
  return { ...BLANK_SHEET, name, cells: [...constants, ...computed], merges, hiddenRows };
}

function circularity({ iteration }: StoredBook): Obstacle {
  const message = iteration
    ? `It is in a circular reference that does not settle in ${iteration.count} iterations.`
    : "It is in a circular reference, and the workbook has iteration turned off.";
  return { reason: "circular", message };
}

/** Excel would have a value for such a formula, so the engine's #NUM! must not go into the file. */
function refuseIfTooLarge(workbook: HeadlessWorkbook): void {
  const cell = workbook.engine.log.all().find(({ refusal }) => refusal);
  if (!cell) return;
  const sheet = workbook.engine.book.getSheetBySheetId(cell.sheetId)!.getName();
  workbook.close();
  throw new FileError(
    `${placeName({ ...cell, sheet })} is too large to compute. ${cell.refusal} Use Excel for this one.`,
  );
}

/** Calculates all that can be calculated. The rest gets an `obstacle`, and the others their new `area`. */
export async function compute(book: StoredBook, typed: TypedFormulas, formulas: Formula[]): Promise<HeadlessWorkbook> {
  const [onSheet, sheetNames] = [bySheet(formulas), book.sheets.map(({ name }) => name)];
  let causes = formulas.filter(({ obstacle }) => obstacle);
  for (;;) {
    keepDependents(formulas, causes, sheetNames);
    const sheets = book.sheets.map((sheet) => forEngine(sheet, onSheet.get(sheet.name)));
    const workbook = await openHeadless({
      sheets,
      names: typed.names,
      date1904: book.date1904,
      iteration: book.iteration,
    });
    refuseIfTooLarge(workbook);
    const circular = new Set<string>();
    for (const [sheet, own] of onSheet) {
      const reader = workbook.reader(sheet);
      for (const formula of own) formula.area = formula.obstacle ? formula.stored.area : reader.spill(formula);
      for (const cell of reader.unsettled()) circular.add(placeName({ sheet, ...cell }));
    }
    causes =
      circular.size === 0 ? [] : formulas.filter((formula) => !formula.obstacle && circular.has(placeName(formula)));
    if (causes.length === 0) return workbook;
    for (const cause of causes) cause.obstacle = circularity(book);
    workbook.close();
  }
}
