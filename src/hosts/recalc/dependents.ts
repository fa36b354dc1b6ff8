import { RTree, type IRTreeItem } from "@univerjs/core";
import { placeName } from "../../audit/place";
import { toRange } from "../embedded/cells";
import { GRID } from "../xlsx/measures";
import type { Formula } from "./formulas";
import type { Read } from "./inspect";

const WHOLE_SHEET = { row: 0, column: 0, ...GRID };

function reach({ reads, roams }: Formula, sheets: string[]): Read[] {
  if (!roams) return reads;
  const roamed = roams === "workbook" ? sheets : new Set(reads.map(({ sheet }) => sheet));
  return [...roamed].map((sheet) => ({ sheet, area: WHOLE_SHEET }));
}

/** Gives an obstacle to every formula that depends, however indirectly, on one of `causes`. */
export function keepDependents(formulas: Formula[], causes: Formula[], sheets: string[]): void {
  if (causes.length === 0) return;
  const place = ({ sheet, area }: Read): Omit<IRTreeItem, "id"> => ({
    unitId: "book",
    sheetId: sheet,
    range: toRange(area),
  });
  const itemsOf = (id: number): IRTreeItem[] => reach(formulas[id], sheets).map((read) => ({ ...place(read), id }));
  const readers = new RTree();
  readers.bulkInsert(formulas.flatMap(({ obstacle }, id) => (obstacle ? [] : itemsOf(id))));

  const queue = causes.map((cause) => ({ formula: cause, cause }));
  for (const { formula, cause } of queue) {
    for (const id of readers.bulkSearch([place(formula), place({ ...formula, area: formula.stored.area })])) {
      const reader = formulas[Number(id)];
      if (reader.obstacle) continue;
      const message = `It ${reader.roams ? "may depend" : "depends"} on ${placeName(cause)}.`;
      reader.obstacle = { reason: "dependent", message };
      readers.bulkRemove(itemsOf(Number(id)));
      queue.push({ formula: reader, cause });
    }
  }
}
