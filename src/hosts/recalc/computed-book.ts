import { openHeadless } from "../embedded/headless";
import { resultAt } from "../embedded/results";
import type { Book } from "../xlsx/book";

/** The same book, with each formula's result beside it. */
export async function computedBook(book: Book): Promise<Book> {
  const workbook = await openHeadless(book);
  try {
    const sheets = book.sheets.map((sheet) => {
      const reader = workbook.reader(sheet.name);
      return {
        ...sheet,
        cells: sheet.cells.map((cell) => (cell.formula ? { ...cell, ...resultAt(reader, cell) } : cell)),
      };
    });
    return { ...book, sheets };
  } finally {
    workbook.close();
  }
}
