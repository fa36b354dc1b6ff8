import { isErrorValue, type Value } from "../sheet/spec";

/** Two programs that add the same numbers in another order differ by about this much. */
const NOISE = 1e-12;

export function isSame(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= NOISE * Math.abs(a);
  return isErrorValue(a) && isErrorValue(b) ? a.error === b.error : a === b;
}
