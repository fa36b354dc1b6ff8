import type { Definition } from "../../functions/cells/definition";
import { NAMESPACE } from "../../functions/formula-text";
import { parseArea, splitSheet } from "../../sheet/address";

const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const QUOTED_TEXT = /^"([^"]|"")*"$/;
const ARRAY = /^\{.*\}$/;

/** Only references with a column and a row count, since `3:1` is a side slope to our users and three rows to Excel. */
function isReference(entry: string): boolean {
  return parseArea(splitSheet(entry).address.replace(/#$/, "")) !== undefined;
}

/** What the user typed for an argument, as part of a formula: `4 cfs` gains quotes, `B3` and `=B3*2` do not. */
function argumentText(typed: string): string {
  const entry = typed.trim();
  if (entry.startsWith("=")) return entry.slice(1);
  const asTyped = entry === "" || isReference(entry) || [NUMBER, QUOTED_TEXT, ARRAY].some((form) => form.test(entry));
  return asTyped ? entry : `"${entry.replaceAll('"', '""')}"`;
}

/** The call with these entries for its arguments, and the required ones that are still empty. */
export function callFormula({ name, args }: Definition, entries: string[]): { formula: string; missing: string[] } {
  const texts = args.map((_, index) => argumentText(entries[index] ?? ""));
  const missing = args.filter(({ optional }, index) => !optional && texts[index] === "").map((arg) => arg.name);
  const shown = args.map((arg, index) => texts[index] || (arg.optional ? "" : arg.name));
  while (shown.at(-1) === "") shown.pop();
  return { formula: `=${NAMESPACE}.${name}(${shown.join(",")})`, missing };
}
