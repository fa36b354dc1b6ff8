import type { Area } from "../sheet/address";
import { FORM_MARK_NAME, readFormMark, type FormMark } from "../sheet/conventions";
import type { WorkbookReader } from "../sheet/workbook";

export interface FormSheet extends FormMark {
  sheet: string;
  names: Record<string, Area>;
}

/** The form that a sheet holds, known by its mark; undefined on any other sheet. */
export async function findForm(workbook: WorkbookReader, sheet: string): Promise<FormSheet | undefined> {
  const names = await workbook.names(sheet);
  if (!names[FORM_MARK_NAME]) return undefined;
  const [{ values }] = await workbook.read(sheet, [{ ...names[FORM_MARK_NAME], rows: 1, columns: 1 }]);
  const mark = readFormMark(values[0][0]);
  return mark && { ...mark, sheet, names };
}
