const DIGITS = 7;

/** It takes long to make, and most figures do without it. */
let readable: Intl.NumberFormat | undefined;

/** With all its digits, and commas between its thousands. */
export function grouped(value: number): string {
  return String(value).replace(/\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ","));
}

/** A number as messages and help show it: `1,000,000`, `0.00006`, `1e+30`. */
export function figure(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-7)) return Number(value.toPrecision(4)).toExponential();
  if ((size >= 1e-6 || Object.is(value, 0)) && Number(value.toPrecision(DIGITS)) === value) return grouped(value);
  return (readable ??= new Intl.NumberFormat("en-US", { maximumSignificantDigits: DIGITS })).format(value);
}
