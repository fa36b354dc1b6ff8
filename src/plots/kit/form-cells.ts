import type { FormSheet } from "../../audit/form-sheet";
import { boundingArea, readArea, within } from "../../audit/pieces";
import { required } from "../../functions/cells/arguments";
import type { Kind } from "../../functions/cells/definition";
import { readCell } from "../../functions/cells/read-cell";
import { isErrorValue, type Value } from "../../sheet/spec";
import type { WorkbookReader } from "../../sheet/workbook";
import { NotReady } from "./not-ready";

/** With a kind, the cell is read as the functions read it, so that `"4 cfs"` and `"7+10"` are numbers. */
function toNumber(value: Value, kind: Kind<number> | undefined): number | undefined {
  if (value === null || isErrorValue(value)) return undefined;
  const read = kind ? readCell(required("", "", kind), value) : value;
  return typeof read === "number" ? read : undefined;
}

/** The values of a form's named cells. */
export class FormCells {
  constructor(private readonly byName: Record<string, Value[][]>) {}

  has(name: string): boolean {
    return Object.hasOwn(this.byName, name);
  }

  grid(name: string): Value[][] {
    if (this.has(name)) return this.byName[name];
    throw new NotReady(`This sheet has lost its cells named ${name}. Insert a new form to get the plot back.`);
  }

  /** A named row or column. */
  list(name: string): Value[] {
    return this.grid(name).flat();
  }

  value(name: string): Value {
    return this.grid(name)[0][0];
  }

  /** Empty for a blank cell or an error. */
  text(name: string): string {
    const value = this.value(name);
    return value === null || isErrorValue(value) ? "" : String(value);
  }

  /** Undefined for a blank cell, an error, or anything else that is not a number. */
  number(name: string, kind?: Kind<number>): number | undefined {
    return toNumber(this.value(name), kind);
  }

  numbers(name: string, kind?: Kind<number>): (number | undefined)[] {
    return this.list(name).map((value) => toNumber(value, kind));
  }

  /** A number that the plot cannot do without. `what` words it for the user: "the flow". */
  need(name: string, what: string, kind?: Kind<number>): number {
    const number = this.number(name, kind);
    if (number !== undefined) return number;
    const value = this.value(name);
    throw new NotReady(
      value === null || value === ""
        ? `The plot needs ${what}, which is still blank on the form.`
        : `The plot needs ${what}, which shows ${isErrorValue(value) ? value.error : `"${value}"`} on the form.`,
    );
  }
}

/** No form is larger. A name that reaches further is the user's own, such as a whole column. */
const FORM_LIMIT = { rows: 5000, columns: 500 };

/** Every named cell's value. One range is read, since Excel takes far longer over hundreds of small ones. */
export async function readNamedCells(
  workbook: WorkbookReader,
  { sheet, names }: FormSheet,
): Promise<Record<string, Value[][]>> {
  const named = Object.entries(names).filter(
    ([, { row, rows, column, columns }]) => row + rows <= FORM_LIMIT.rows && column + columns <= FORM_LIMIT.columns,
  );
  if (named.length === 0) return {};
  const whole = boundingArea(named.map(([, area]) => area));
  const { values } = await readArea(workbook, sheet, whole);
  return Object.fromEntries(named.map(([name, area]) => [name, within(values, whole, area)]));
}
