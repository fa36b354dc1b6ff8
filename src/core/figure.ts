const READABLE = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 7 });

/** A number as messages and help show it: `1,000,000`, `0.00006`, `1e+30`. */
export function figure(value: number): string {
  const size = Math.abs(value);
  return size >= 1e12 || (size > 0 && size < 1e-7)
    ? Number(value.toPrecision(4)).toExponential()
    : READABLE.format(value);
}
