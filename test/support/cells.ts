import { parseCell } from "../../src/sheet/address";
import type { Value } from "../../src/sheet/spec";
import type { Edit } from "../../src/sheet/workbook";

/** By address. Text that starts with `=` is a formula. */
export type Cells = Record<string, Value>;

export function toEdits(cells: Cells): Edit[] {
  return Object.entries(cells).map(([address, content]) => ({
    ...parseCell(address)!,
    ...(typeof content === "string" && content.startsWith("=") ? { formula: content } : { value: content }),
  }));
}
