import { openHeadless } from "../engine/headless";
import type { Book } from "../xlsx/book";
import type { BookResults } from "./results-of-book";

/** Calculates every formula. What was saved only orders the work, or starts an iteration. */
export async function freshResults(book: Book): Promise<BookResults> {
  const workbook = await openHeadless(book);
  try {
    return book.sheets.map(({ name, cells }) => {
      const reader = workbook.reader(name);
      return cells.filter(({ formula }) => formula).map((cell) => reader.values(reader.spill(cell)));
    });
  } finally {
    workbook.close();
  }
}
