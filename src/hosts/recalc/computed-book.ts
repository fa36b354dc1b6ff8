import { openHeadless } from "../embedded/headless";
import type { SheetReader } from "../embedded/sheet-reader";
import type { Book, BookCell } from "../xlsx/book";

function withResult(reader: SheetReader, cell: BookCell): BookCell {
  if (!cell.formula) return cell;
  const { values } = reader.block(reader.spill(cell));
  return { ...cell, value: values[0][0], spill: values.length * values[0].length > 1 ? values : undefined };
}

/** The same book, with each formula's result beside it. */
export async function computedBook(book: Book): Promise<Book> {
  const workbook = await openHeadless(book);
  try {
    const sheets = book.sheets.map((sheet) => {
      const reader = workbook.reader(sheet.name);
      return { ...sheet, cells: sheet.cells.map((cell) => withResult(reader, cell)) };
    });
    return { ...book, sheets };
  } finally {
    workbook.close();
  }
}
