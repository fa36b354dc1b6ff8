import { findForm, type FormSheet } from "../audit/form-sheet";
import type { WorkbookReader } from "../sheet/workbook";

/** The workbook's forms, in the order of their sheets. */
export async function findForms(workbook: WorkbookReader): Promise<FormSheet[]> {
  const forms: FormSheet[] = [];
  for (const { name } of await workbook.sheets()) {
    const form = await findForm(workbook, name);
    if (form) forms.push(form);
  }
  return forms;
}
