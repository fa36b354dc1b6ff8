import { NumberValueObject } from "@univerjs/engine-formula";

/** Whether each holds of two values, from the sign of their difference. */
export const COMPARISONS: Record<string, (sign: number) => boolean> = {
  "=": (sign) => sign === 0,
  "<>": (sign) => sign !== 0,
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};

type Compare = (a: number, b: number, symbol: string) => boolean;

/** The engine's own, as in MATCH and MIN. It rounds both numbers to 12 digits or more, by way of text. */
export const compareRounded = NumberValueObject.prototype["_compareFiniteNumber"] as Compare;

/** No such rounding brings two numbers together that differ by this share. */
const FAR_APART = 1e-9;

export const compareNumbers: Compare = (a, b, symbol) =>
  Math.abs(a - b) > FAR_APART * Math.abs(a) ? COMPARISONS[symbol](a - b) : compareRounded(a, b, symbol);

export function hastenComparisons(): void {
  NumberValueObject.prototype["_compareFiniteNumber"] = compareNumbers;
}
