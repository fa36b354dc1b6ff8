import { isErrorValue, type Value } from "../sheet/spec";

/** As many as Excel shows. */
const DIGITS = 15;

/** Text from a workbook, with the characters that would steer a terminal spelt out. */
export function harmless(text: string): string {
  return text.replace(/\p{Cc}/gu, (mark) =>
    mark < " " ? JSON.stringify(mark).slice(1, -1) : `\\u00${mark.charCodeAt(0).toString(16)}`,
  );
}

/** A value as a cell with no number format shows it. */
export function showValue(value: Value): string {
  if (typeof value === "number") return String(Number(value.toPrecision(DIGITS)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return isErrorValue(value) ? value.error : harmless(value ?? "");
}
