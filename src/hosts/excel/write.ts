import { areaAddress, cellAddress, type Area } from "../../sheet/address";
import type { Edit } from "../../sheet/workbook";
import { batch, Ranges } from "./batch";
import { toEntry } from "./entries";
import { fillArea, rectangles } from "./rectangles";

/** A rectangle costs under 1 KB besides its contents, so this keeps a request well inside the web's 5 MB. */
const AREAS_PER_REQUEST = 1000;

const TEXT_FORMAT = "@";

/** Queues something for each area, and syncs as often as the size of a request demands. */
async function forEachArea<T>(ranges: Ranges, areas: Area[], queue: (area: Area, index: number) => T): Promise<T[]> {
  const queued: T[] = [];
  for (const [index, area] of areas.entries()) {
    queued.push(queue(area, index));
    if (queued.length % AREAS_PER_REQUEST === 0) await ranges.sync();
  }
  await ranges.sync();
  return queued;
}

/** In a cell formatted as text, a formula or a number would be kept as text. So that format is lifted meanwhile. */
function queueEntries(range: Excel.Range, edits: Edit[][], formats: string[][]): void {
  const isText = (edit: Edit): boolean => "value" in edit && (edit.value === null || typeof edit.value === "string");
  const lifted = edits.map((cells, row) =>
    cells.map((edit, column) => formats[row][column] === TEXT_FORMAT && !isText(edit)),
  );
  const setLifted = (format: string): void => {
    // Null leaves a cell's format as it is.
    if (lifted.flat().includes(true)) range.numberFormat = lifted.map((row) => row.map((is) => (is ? format : null)));
  };
  setLifted("General");
  range.formulas = edits.map((row) => row.map(toEntry));
  setLifted(TEXT_FORMAT);
}

export async function writeEdits(sheet: string, edits: Edit[]): Promise<void> {
  const areas = rectangles(edits);
  const byAddress = new Map(edits.map((edit) => [cellAddress(edit), edit]));
  await batch({ sheet }, async (context) => {
    const ranges = new Ranges(context.workbook.worksheets.getItem(sheet));
    const protection = ranges.sheet.protection.load("protected");
    const before = await forEachArea(ranges, areas, (area) => {
      const range = ranges.at(area).load("numberFormat");
      return { range, lock: range.format.protection.load("locked") };
    });
    // Found before any write, since Excel would keep the edits that came before the locked cell. A mixture reads null.
    const locked = protection.protected ? before.findIndex(({ lock }) => lock.locked !== false) : -1;
    if (locked >= 0) {
      throw new Error(
        `The sheet "${sheet}" is protected, and ${areaAddress(areas[locked])} is locked. Choose Review > Unprotect Sheet, then try again.`,
      );
    }
    await forEachArea(ranges, areas, (area, index) => {
      const block = fillArea(area, (position) => byAddress.get(cellAddress(position)) as Edit);
      queueEntries(ranges.at(area), block, before[index].range.numberFormat);
    });
  });
}
