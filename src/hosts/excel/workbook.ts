import type { Area } from "../../sheet/address";
import type { Workbook } from "../../sheet/workbook";
import { batch, Ranges } from "./batch";
import { recalculate } from "./calculation";
import type { CallLog } from "./call-log";
import { watchChanges } from "./changes";
import { copySheet, insertSheet } from "./new-sheet";
import { readAreas, readNames, readSelection, readSheets, readSpills } from "./read";
import { writeEdits } from "./write";

async function deleteSheet(sheet: string): Promise<void> {
  await batch({ sheet, restructures: true }, async (context) => {
    context.workbook.worksheets.getItem(sheet).delete();
    await context.sync();
  });
}

async function select(sheet: string, area: Area): Promise<void> {
  await batch({ sheet }, async (context) => {
    const ranges = new Ranges(context.workbook.worksheets.getItem(sheet).load("visibility"));
    await ranges.sync();
    if (ranges.sheet.visibility !== "Visible") {
      throw new Error(`The sheet "${sheet}" is hidden. Right-click a sheet's tab and choose Unhide, then try again.`);
    }
    ranges.sheet.activate();
    ranges.at(area).select();
    await ranges.sync();
  });
}

/** The workbook that the add-in is running in. `log` is the one that its functions were registered with. */
export function excelWorkbook(log: CallLog): Workbook {
  return {
    insertSheet,
    copySheet,
    deleteSheet,
    sheets: readSheets,
    selection: readSelection,
    select,
    names: readNames,
    read: (sheet, areas) => readAreas(log, sheet, areas),
    write: writeEdits,
    spills: (sheet, anchors) => readSpills(log, sheet, anchors),
    recalculate: () => recalculate(log),
    onChange: watchChanges(),
  };
}
