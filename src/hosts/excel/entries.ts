import { isErrorValue, type Value } from "../../sheet/spec";

/** One element of `Range.formulas`. */
export type Entry = string | number | boolean;

/**
 * What to put in `Range.formulas`, which reads a string as if it were typed: `=1+1` becomes a formula, `3:1` a time
 * and `1/2` a date. A leading apostrophe keeps any text as it is, and is no part of the cell's value.
 */
export function toEntry({ formula, value }: { formula?: string; value?: Value }): Entry {
  if (formula !== undefined) return formula;
  if (isErrorValue(value)) return value.error;
  return typeof value === "string" ? `'${value}` : (value ?? "");
}
