/**
 * Look-ups. The engine's approximate ones stop at the first of several equal entries, where Excel's go on to the last.
 * Its exact ones copy the table's columns, and find a blank cell for 0.
 */
import { ErrorType, type IFunctionService } from "@univerjs/engine-formula";
import type { Calculate, Mend } from "./mend";
import { order } from "./operators";
import { isWanted, RangeView } from "./ranges/view";
import {
  asNumber,
  asTruth,
  elementOf,
  elementwise,
  fault,
  numeric,
  sizeOf,
  truth,
  wholeArray,
  zeroIfBlank,
  type Operand,
} from "./values";

const isAlike = (a: Operand, b: Operand): boolean =>
  !a.isNull() && !a.isError() && typeof a.getValue() === typeof b.getValue();

/**
 * The index of the last entry that is not past `wanted`, or -1, by halving. Blanks and entries of another type are
 * stepped over. `direction` is 1 for a rising list and -1 for a falling one.
 */
function lastNotPast(wanted: Operand, lines: Lines, direction: number): number {
  const { length, filled } = lines;
  const at = (index: number): Operand => lines.at(0, index);
  let [low, high, found] = [0, wanted.isNull() ? -1 : length - 1, -1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    let probe = middle;
    const last = Math.min(high, filled - 1);
    while (probe <= last && !isAlike(at(probe), wanted)) probe += 1;
    const sign = probe <= last ? order(at(probe), wanted) * direction : 1;
    if (sign === 0) {
      while (probe < high && isAlike(at(probe + 1), wanted) && order(at(probe + 1), wanted) === 0) probe += 1;
      return probe;
    }
    if (sign > 0) high = middle - 1;
    else [found, low] = [probe, probe + 1];
  }
  return found;
}

/** A table's lines, be they rows or columns. */
interface Lines {
  count: number;
  length: number;
  /** Every entry from here on is blank. */
  filled: number;
  at: (line: number, index: number) => Operand;
}

function linesOf(table: Operand, downward: boolean): Lines {
  const { rows, columns } = sizeOf(table);
  const [count, length] = downward ? [columns, rows] : [rows, columns];
  const filled = table instanceof RangeView ? table.filled(downward) : length;
  return {
    count,
    length,
    filled,
    at: (line, index) => (downward ? elementOf(table, index, line) : elementOf(table, line, index)),
  };
}

/** The index of the first entry of a table's first line that is `wanted`, or -1. */
function firstEqual(wanted: Operand, table: Operand, downward: boolean): number {
  const holds = (value: Operand): boolean => isWanted(value, wanted);
  if (table instanceof RangeView) return table.find(wanted, downward, holds);
  const { length, at } = linesOf(table, downward);
  for (let index = 0; index < length; index += 1) if (holds(at(0, index))) return index;
  return -1;
}

function match(original: Calculate): Calculate {
  return (wanted, among, type = numeric(1)) =>
    elementwise([wanted, type], (one, kind) => {
      const direction = asNumber(kind);
      const error = [one, among, direction].find((value) => value.isError());
      if (error) return error;
      if (direction.getValue() === 0) return original(one, among, direction);
      const lines = linesOf(among, sizeOf(among).rows > 1);
      const index = lines.count > 1 ? -1 : lastNotPast(one, lines, Math.sign(Number(direction.getValue())));
      return index < 0 ? fault(ErrorType.NA) : numeric(index + 1);
    });
}

/** An argument that is there but empty, as in `VLOOKUP(x,table,2,)`, asks for an exact match. */
function tableLookUp(downward: boolean): Calculate {
  return (wanted, table, line, approximate = truth(true)) =>
    elementwise([wanted, line, approximate], (one, place, isApproximate) => {
      const [number, flag] = [asNumber(place), asTruth(isApproximate)];
      const error = [one, table, number, flag].find((value) => value.isError());
      if (error) return error;
      const lines = linesOf(table, downward);
      const index = flag.getValue() ? lastNotPast(one, lines, 1) : firstEqual(zeroIfBlank(one), table, downward);
      if (index < 0 && !flag.getValue()) return fault(ErrorType.NA);
      const wantedLine = Math.trunc(Number(number.getValue())) - 1;
      if (wantedLine < 0 || wantedLine >= lines.count) return fault(wantedLine < 0 ? ErrorType.VALUE : ErrorType.REF);
      return index < 0 ? fault(ErrorType.NA) : lines.at(wantedLine, index);
    });
}

/** Without `results`, it searches the first line of a table, along its longer side, and answers from the last. */
function lookUp(wanted: Operand, among: Operand, results?: Operand): Operand {
  const alongLongerSide = (table: Operand): Lines => linesOf(table, sizeOf(table).rows >= sizeOf(table).columns);
  const [searched, answers] = [alongLongerSide(among), alongLongerSide(results ?? among)];
  return elementwise([wanted], (one) => {
    if (one.isError()) return one;
    const index = lastNotPast(one, searched, 1);
    return index < 0 || index >= answers.length ? fault(ErrorType.NA) : answers.at(answers.count - 1, index);
  });
}

type FindExact = (
  wanted: Operand,
  among: Operand,
  isFirst: boolean,
) => { row: number; column: number } | null | undefined;

/** XLOOKUP keeps its own rule for what is equal, and is shown only the cells that may be. */
function hastenXlookup(functions: IFunctionService): void {
  const xlookup = functions.getExecutor("XLOOKUP") as unknown as { _findExactPosition: FindExact };
  const find = xlookup._findExactPosition.bind(xlookup);
  xlookup._findExactPosition = (wanted, among, isFirst): ReturnType<FindExact> => {
    if (!(among instanceof RangeView) || !isFirst || wanted.isNull() || wanted.getValue() === "")
      return find(wanted, among, isFirst);
    const downward = among.rows > 1;
    const index = among.find(wanted, downward, (value) =>
      Boolean(
        find(
          wanted,
          wholeArray(1, 1, () => value),
          true,
        ),
      ),
    );
    return index < 0 ? null : downward ? { row: index, column: 0 } : { row: 0, column: index };
  };
}

export function mendLookUps(mend: Mend, functions: IFunctionService): void {
  hastenXlookup(functions);
  mend(["LOOKUP"], () => lookUp);
  // The engine would turn a row of results into a column, to match the list.
  functions.getExecutor("LOOKUP")!.needsExpandParams = false;
  mend(["MATCH"], match);
  mend(["VLOOKUP"], () => tableLookUp(true));
  mend(["HLOOKUP"], () => tableLookUp(false));
}
