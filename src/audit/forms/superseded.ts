/** How the sheet that a rebuild leaves behind is marked, and known again. */
import { cellArea, type Area } from "../../sheet/address";
import { FORM_MARK_NAME, STATUS_NAME } from "../../sheet/conventions";
import { unusedSheetName } from "../../sheet/sheet-name";
import type { Value } from "../../sheet/spec";
import type { WorkbookReader } from "../../sheet/workbook";

/** Stands in place of a form's mark, so that nothing takes the sheet for a form any longer. */
export const SUPERSEDED = "SUPERSEDED";

export function isSuperseded(text: Value | undefined): boolean {
  return typeof text === "string" && text.startsWith(SUPERSEDED);
}

/** The cells that say so: the mark, or on a sheet that has lost that, the line under the title. */
export function markOf(names: Record<string, Area>): Area | undefined {
  const area = names[FORM_MARK_NAME] ?? names[STATUS_NAME];
  return area && cellArea(area);
}

export async function isSupersededSheet(
  workbook: WorkbookReader,
  sheet: string,
  names: Record<string, Area>,
): Promise<boolean> {
  const mark = markOf(names);
  return mark !== undefined && isSuperseded((await workbook.read(sheet, [mark]))[0].values[0][0]);
}

export function supersededName(sheet: string, taken: string[]): string {
  // Cutting the name to length must not leave an apostrophe at its end, which Excel refuses.
  return unusedSheetName(`Superseded ${sheet.replaceAll("'", "")}`, taken);
}
