import { areaAddress, onSheet, type Area } from "../sheet/address";
import { readingOf } from "../xlsx/formula/function-kinds";
import { cellsOf } from "../xlsx/formula/references";
import {
  isCall,
  isCells,
  isLeaf,
  isOperator,
  isSpace,
  printFormula,
  rewrite,
  somePart,
  type Call,
  type Part,
} from "../xlsx/formula/tree";
import { GRID } from "../xlsx/measures";

/** An argument's only part, if it has just one. */
function sole(arg: Part[] = []): Part | undefined {
  const parts = arg.filter((part) => !isSpace(part));
  return parts.length === 1 ? parts[0] : undefined;
}

const MEASURES: Record<string, (area: Area) => number | undefined> = {
  ROWS: ({ rows }) => rows,
  COLUMNS: ({ columns }) => columns,
  ROW: ({ row, rows }) => (rows === 1 ? row + 1 : undefined),
  COLUMN: ({ column, columns }) => (columns === 1 ? column + 1 : undefined),
};

function offsetBy(base: Area, [down, across, height, width]: string[]): Area | undefined {
  if (
    ![down, across].every((text) => /^-?\d+$/.test(text)) ||
    ![height, width].every((text = "") => /^\d*$/.test(text))
  )
    return undefined;
  const [row, column] = [base.row + Number(down), base.column + Number(across)];
  const [rows, columns] = [height ? Number(height) : base.rows, width ? Number(width) : base.columns];
  const fits =
    Math.min(row, column, rows - 1, columns - 1, GRID.rows - row - rows, GRID.columns - column - columns) >= 0;
  return fits ? { row, column, rows, columns } : undefined;
}

/** `SUM((A1,C1))` is `SUM(A1,C1)`. */
function withUnionsSpread(call: Call): Call {
  const takesAny = [0, 1, 2].every((index) => readingOf(call.name.toUpperCase(), index) === "r");
  if (!takesAny || /^AREAS$/i.test(call.name)) return call;
  const args = call.args.flatMap((arg) => {
    const part = sole(arg);
    return isCall(part) && part.name === "" ? part.args : [arg];
  });
  return { ...call, args };
}

function simplifyCall(call: Call): Part {
  const [name, first] = [call.name.toUpperCase(), sole(call.args[0])];
  if (!isCells(first)) return withUnionsSpread(call);
  const { sheet, area } = cellsOf(first);
  const measure = MEASURES[name]?.(area);
  if (measure !== undefined) return { type: "number", value: String(measure) };
  const moved =
    name === "OFFSET" &&
    offsetBy(
      area,
      call.args.slice(1).map((arg) => printFormula(arg).trim()),
    );
  if (!moved) return withUnionsSpread(call);
  return { type: "range", value: sheet ? onSheet(sheet, areaAddress(moved)) : areaAddress(moved) };
}

function maySimplify(part: Part): boolean {
  if (!isCall(part)) return isOperator(part, "@");
  return part.name === "" ? part.args.length > 1 : /^(?:ROWS?|COLUMNS?|OFFSET)$/i.test(part.name);
}

/**
 * The same formula in terms that the engine gets right. It takes `OFFSET(B9,-1,0)` and `ROWS(B$1:B9)` in B9 for
 * circular references, its sheets have fewer rows than `ROWS(A:A)` should count, and it has no unions.
 */
export function simplified(parts: Part[]): Part[] {
  if (!somePart(parts, maySimplify)) return parts;
  return rewrite(parts, (siblings) =>
    siblings
      .map((part) => (isCall(part) ? simplifyCall(part) : part))
      .filter((part, index, all) => !(isOperator(part, "@") && isLeaf(all[index + 1], "number"))),
  );
}
