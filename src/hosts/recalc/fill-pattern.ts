import type { Place } from "../../audit/place";
import type { FindName } from "../xlsx/formula/names";
import { isCall, type Call, type Leaf, type Part } from "../xlsx/formula/tree";

/** Functions that read only the values of their arguments, and never where those stand. */
export const PLACE_BLIND = new Set(
  `ABS AND ATAN AVERAGE COS COUNT EXP IF IFERROR INT LN LOG LOG10 MAX MIN NOT OR PI POWER ROUND SIN SQRT
   SUM TAN`.split(/\s+/),
);

const OPERATOR = /^(?:[-+*/^&%=]|[<>]=?|<>)$/;

/** A cell or a range, with each row's `$` and number. */
const CELLS = /^([^:]*?[A-Z])(\$?)(\d+)(?::(\$?[A-Z]+)(\$?)(\d+))?$/;

function cellsPattern(reference: string, row: number): string | undefined {
  const [, left, topMark, top, right, bottomMark, bottom] = CELLS.exec(reference) ?? [];
  if (!left || Number(top) > Number(bottom)) return undefined;
  const rowPattern = (mark: string, number: string): string => (mark ? `$${number}` : `[${Number(number) - row}]`);
  return left + rowPattern(topMark, top) + (right ? `:${right}${rowPattern(bottomMark, bottom)}` : "");
}

function leafPattern({ type, value }: Leaf, { sheet, row }: Place, findName: FindName): string | undefined {
  if (type === "range") return cellsPattern(value, row);
  if (type === "range_named") return "area" in (findName(value, sheet) ?? {}) ? value : undefined;
  if (type === "operator") return OPERATOR.test(value) ? value : undefined;
  return /^(number|string|bool)$/.test(type) ? value : undefined;
}

/**
 * A text that formulas share if they are one formula filled down a column, so that the engine may parse it once.
 * Undefined for all but plain arithmetic: anything else is parsed in its own cell.
 */
export function fillPattern(formula: Part[], place: Place, findName: FindName): string | undefined {
  let plain = true;
  const patternOf = (part: Part): string | undefined => {
    const pattern = isCall(part) ? callPattern(part) : leafPattern(part, place, findName);
    plain &&= pattern !== undefined;
    return pattern;
  };
  const callPattern = ({ name, args }: Call): string | undefined =>
    name === "" || PLACE_BLIND.has(name)
      ? `${name}(${args.map((arg) => arg.map(patternOf).join("")).join()})`
      : undefined;
  const pattern = formula.map(patternOf).join("");
  return plain ? `${place.column}=${pattern}` : undefined;
}
