import { figure } from "../../core/figure";
import { isErrorValue, type Value } from "../../sheet/spec";

/** "1 call", "1,200 calls". */
export function count(number: number, noun: string): string {
  return `${figure(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** A cell's value in a sentence. */
export function shownValue(value: Value): string {
  if (isErrorValue(value)) return value.error;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "number" ? figure(value) : `“${value ?? ""}”`;
}
