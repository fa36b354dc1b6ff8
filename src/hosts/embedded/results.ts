import type { Position } from "../../sheet/address";
import type { BookCell } from "../xlsx/book";
import type { SheetReader } from "./sheet-reader";

/** What the formula in a cell has computed: its own value, and all of its result if that covers several cells. */
export function resultAt(reader: SheetReader, cell: Position): Pick<BookCell, "value" | "spill"> {
  const area = reader.spill(cell);
  return { value: reader.value(cell), spill: area.rows * area.columns > 1 ? reader.block(area).values : undefined };
}
