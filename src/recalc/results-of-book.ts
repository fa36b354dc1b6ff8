/** What a book's formulas give, as plain data: as its file saved them, or as they are calculated afresh. */
import type { Value } from "../sheet/spec";
import type { Book } from "../xlsx/book";
import { isSame } from "./same-value";

/** For each sheet, the whole result of each formula, in the order of its cells. */
export type BookResults = Value[][][][];

export function savedResults({ sheets }: Book): BookResults {
  return sheets.map(({ cells }) =>
    cells.filter(({ formula }) => formula).map(({ spill, value = null }) => spill ?? [[value]]),
  );
}

/** The book less its looks, on which no result depends. It has the same formulas in the same order. */
export function toCalculate(book: Book): Book {
  const sheets = book.sheets.map((sheet) => {
    const cells = sheet.cells
      .filter(({ value, formula }) => value !== undefined || formula)
      .map(({ row, column, value, formula, spill, fixedArea }) =>
        formula ? { row, column, value, formula, spill, fixedArea } : { row, column, value },
      );
    return { ...sheet, cells, validations: [], conditionalFormats: [], charts: [] };
  });
  return { ...book, sheets };
}

function areAlike<T>(some: T[], others: T[], isAlike: (one: T, other: T) => boolean): boolean {
  return some.length === others.length && some.every((one, index) => isAlike(one, others[index]));
}

/** By the same rule that `recalc` has for a cell that does not change. */
export function areSameResults(saved: BookResults, fresh: BookResults): boolean {
  const isSameResult = (a: Value[][], b: Value[][]): boolean =>
    areAlike(a, b, (row, other) => areAlike(row, other, isSame));
  return areAlike(saved, fresh, (sheet, other) => areAlike(sheet, other, isSameResult));
}
