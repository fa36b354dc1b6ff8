import { readTrouble } from "../../audit/design-checks";
import type { FormSheet } from "../../audit/form-sheet";
import { FORMS } from "../../forms";
import { FormCells, readNamedCells } from "../../plots/kit/form-cells";
import type { WorkbookReader } from "../../sheet/workbook";
import type { Exporter } from "./exporter";

/** A file cannot carry the sheet's warning along, so a form with something to mend gives none. */
export async function exportSheet(workbook: WorkbookReader, form: FormSheet, exporter: Exporter): Promise<string> {
  const { id, version, sheet, names } = form;
  if (version > (FORMS.find((each) => each.id === id)?.version ?? 0))
    throw new Error(`A newer Headgate made "${sheet}". Update Headgate to export it.`);
  const trouble = await readTrouble(workbook, sheet, names);
  if (trouble) throw new Error(`Mend row ${trouble.row + 1} of "${sheet}" first: ${trouble.text}`);
  return exporter.write(new FormCells(await readNamedCells(workbook, form)), sheet);
}
