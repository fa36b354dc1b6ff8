import type { Place } from "../audit/place";
import { onceForEachText } from "../xlsx/formula/chunks";
import { words } from "../xlsx/formula/function-kinds";
import type { FindName } from "../xlsx/formula/names";
import { isCall, isLeaf, isSpace, type Part } from "../xlsx/formula/tree";

/** Functions that read only the values of their arguments, and never where those stand. */
export const PLACE_BLIND =
  words(`ABS ACOS AND ASIN ATAN AVERAGE COS COUNT COUNTA DEGREES EXP IF IFERROR INT ISBLANK ISERROR ISNA ISNUMBER ISTEXT LN
   LOG LOG10 MAX MIN MOD NOT OR PI POWER RADIANS ROUND ROUNDDOWN ROUNDUP SIN SQRT SUM TAN`);

/** These take ranges whole, and give the same wherever the formula stands. */
const OF_RANGES = words("AVERAGEIFS COUNTIF COUNTIFS HLOOKUP INDEX MATCH SUMIFS SUMPRODUCT VLOOKUP");

const OPERATOR = /^(?:[-+*/^&%=@]|[<>]=?|<>)$/;

/** A cell or a range, with each row's `$` and number. */
const CELLS = /^([^:]*?[A-Z])(\$?)(\d+)(?::(\$?[A-Z]+)(\$?)(\d+))?$/;

/** Gives a reference with each row that has no `$` as its distance from a row. Null for one that is not in order. */
const patternOf = onceForEachText((reference): ((row: number) => string) | null => {
  const [, left, topMark, top, right, bottomMark, bottom = top] = CELLS.exec(reference) ?? [];
  if (left === undefined || Number(top) > Number(bottom)) return null;
  return (row) => left + seenFrom(row, topMark, top) + (right ? `:${right}${seenFrom(row, bottomMark, bottom)}` : "");
});

const seenFrom = (row: number, mark: string, number: string): string =>
  mark ? `$${number}` : `[${Number(number) - row}]`;

function isPlain(part: Part, sheet: string, findName: FindName): boolean {
  if (isCall(part)) return part.name === "" || PLACE_BLIND.has(part.name) || OF_RANGES.has(part.name);
  const { type, value } = part;
  if (type === "range") return patternOf(value) !== null;
  if (type === "range_beam") return /[A-Z]$/.test(value);
  if (type === "range_named") return "area" in (findName(value, sheet) ?? {});
  return type === "operator" ? OPERATOR.test(value) : isLeaf(part, "number", "string", "bool");
}

/**
 * A text that formulas share if they are one formula filled down a column, so that the engine may parse it once.
 * Undefined for all but arithmetic, totals and look-ups: anything else is parsed in its own cell.
 */
export function fillPattern(formula: Part[], { sheet, row, column }: Place, findName: FindName): string | undefined {
  const pieces = [`${column}=`];
  /** False at the first part that is not plain. */
  const add = (parts: Part[]): boolean => {
    for (const [index, part] of parts.entries()) {
      // A space between two references is an operator. One at either end of an argument is not.
      if (isSpace(part) && (index === 0 || index === parts.length - 1)) continue;
      if (!isPlain(part, sheet, findName)) return false;
      if (isCall(part)) {
        pieces.push(part.name, "(");
        if (!part.args.every(add)) return false;
        pieces.push(")");
      } else pieces.push(part.type === "range" ? patternOf(part.value)!(row) : part.value);
    }
    pieces.push(",");
    return true;
  };
  return add(formula) ? pieces.join("") : undefined;
}
