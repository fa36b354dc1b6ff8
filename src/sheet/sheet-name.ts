const LONGEST_SHEET_NAME = 31;

/** `wanted`, or `wanted (2)` and so on, cut to Excel's length. Excel ignores letter case in sheet names. */
export function unusedSheetName(wanted: string, taken: string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy += 1) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const name = wanted.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
