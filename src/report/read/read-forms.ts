import { findForm } from "../../audit/form-sheet";
import { readForm } from "../../audit/forms/inspect-form";
import type { WorkbookReader } from "../../sheet/workbook";
import { FilledForm } from "./filled-form";

const FIRST = ["job"];
const LAST = ["quantities"];

function rank({ form: { id } }: FilledForm): number {
  return FIRST.includes(id) ? -1 : LAST.includes(id) ? 1 : 0;
}

/** The workbook's forms in the folder's order: a cover, the designs as their sheets stand, then quantities. */
export async function readForms(
  workbook: WorkbookReader,
  onSheet?: (sheet: string, share: number) => Promise<void>,
): Promise<FilledForm[]> {
  const [sheets, forms] = [await workbook.sheets(), [] as FilledForm[]];
  for (const [index, { name }] of sheets.entries()) {
    await onSheet?.(name, index / sheets.length);
    const state = await readForm(workbook, name);
    // A folder that left a form out would look whole.
    if (state ? state.layout === "unknown" : await findForm(workbook, name))
      throw new Error(`A newer Headgate made the sheet “${name}”. Update Headgate to make its folder.`);
    if (state) forms.push(new FilledForm(state));
  }
  if (forms.length === 0) throw new Error("This workbook holds no Headgate form, so there is no folder to make.");
  // A review copy beside its original would only repeat it, as it once stood.
  const isRepeated = ({ state, form }: FilledForm): boolean =>
    state.frozen && forms.some((other) => other.form === form && !other.state.frozen);
  return forms.filter((form) => !isRepeated(form)).sort((a, b) => rank(a) - rank(b));
}
