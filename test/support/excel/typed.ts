import { parse, tokenize } from "@borgar/fx";
import type { Value } from "../../../src/sheet/spec";
import { demand } from "./checks";

const ERRORS = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;

/** Excel's limits on a formula. The API reads US English, so a semicolon between arguments is refused too. */
export function checkFormula(formula: string) {
  demand(formula.length <= 8192, "A formula has at most 8,192 characters.");
  const tokens = tokenize(formula);
  demand(
    tokens.every(({ type, value }) => type !== "string" || value.replaceAll('""', '"').length <= 255 + 2),
    "Text in a formula has at most 255 characters.",
  );
  try {
    parse(tokens);
  } catch {
    demand(false, `${formula} is not a formula.`);
  }
}

/** What a cell holds after `entry` is put in `Range.formulas` or `values`, which read it as if it were typed. */
export function asTyped(entry: unknown, format: unknown): { formula: string } | { value: Value } {
  demand(typeof entry !== "object", "A cell takes a number, text or a Boolean.");
  if (entry === "") return { value: null };
  const typed = String(entry);
  demand(typed.length <= 32_767, "A cell holds at most 32,767 characters.");
  if (typed.startsWith("'")) return { value: typed.slice(1) };
  if (format === "@") return { value: typed };
  if (typeof entry !== "string") return { value: entry as Value };
  if (typed.trim() !== "" && Number.isFinite(Number(typed))) return { value: Number(typed) };
  if (/^[-+=]./.test(typed)) {
    const formula = typed.replace(/^=?/, "=");
    checkFormula(formula);
    return { formula };
  }
  if (/^(true|false)$/i.test(typed)) return { value: /t/i.test(typed) };
  if (ERRORS.test(typed)) return { value: { error: typed } };
  const [, first, mark, second] = /^(\d\d?)([:/-])(\d\d?)$/.exec(typed) ?? [];
  if (mark === ":") return { value: (Number(first) + Number(second) / 60) / 24 };
  // A day of the current year, which here is always 2025.
  if (mark) return { value: Date.UTC(2025, Number(first) - 1, Number(second)) / 86_400_000 + 25_569 };
  return { value: typed };
}
