import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  NullValueObject,
  NumberValueObject,
  StringValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  type FunctionVariantType,
} from "@univerjs/engine-formula";
import { checkSize } from "./limits";

/** A single value or an array of them, as the engine holds it. */
export type Operand = BaseValueObject;

/** An operand, or a reference to cells. */
export type Variant = FunctionVariantType;

export const isReference = (variant: Variant): variant is BaseReferenceObject => variant.isReferenceObject();

export const fault = (code: ErrorType): Operand => ErrorValueObject.create(code);
export const truth = (value: boolean): Operand => BooleanValueObject.create(value);
export const text = (value: string): Operand => new StringValueObject(value);

export function numeric(value: number): Operand {
  // Adding 0 turns -0, which a spreadsheet does not have, into 0.
  return Number.isFinite(value) ? NumberValueObject.create(value + 0) : fault(ErrorType.NUM);
}

export function zeroIfBlank(value: Operand): Operand {
  return value.isNull() ? numeric(0) : value;
}

export function operandOf(variant: Variant): Operand {
  return isReference(variant) ? variant.toArrayValueObject() : variant;
}

export function sizeOf(operand: Operand): { rows: number; columns: number } {
  if (!(operand instanceof ArrayValueObject)) return { rows: 1, columns: 1 };
  return { rows: operand.getRowCount(), columns: operand.getColumnCount() };
}

/** One element by Excel's rules: a single row or column repeats, and past the end of a longer one is #N/A. */
export function elementOf(operand: Operand, row: number, column: number): Operand {
  if (!(operand instanceof ArrayValueObject)) return operand;
  const rows = operand.getRowCount();
  const columns = operand.getColumnCount();
  const ownRow = rows === 1 ? 0 : row;
  const ownColumn = columns === 1 ? 0 : column;
  if (ownRow >= rows || ownColumn >= columns) return fault(ErrorType.NA);
  return operand.get(ownRow, ownColumn) ?? NullValueObject.create();
}

/** The value of a variant that has just one; otherwise undefined. */
export function singleOf(variant: Variant): Operand | undefined {
  const operand = operandOf(variant);
  const { rows, columns } = sizeOf(operand);
  return rows * columns === 1 ? elementOf(operand, 0, 0) : undefined;
}

export function tabulate<T>(rows: number, columns: number, make: (row: number, column: number) => T): T[][] {
  checkSize(rows, columns);
  const table = new Array<T[]>(rows);
  for (let row = 0; row < rows; row += 1) {
    const line = (table[row] = new Array<T>(columns));
    for (let column = 0; column < columns; column += 1) line[column] = make(row, column);
  }
  return table;
}

type Maker = (row: number, column: number) => Operand;

/** An array, or its element if it has only one. */
export function arrayOf(rows: number, columns: number, make: Maker): Operand {
  return rows * columns === 1 ? make(0, 0) : wholeArray(rows, columns, make);
}

export function wholeArray(rows: number, columns: number, make: Maker): Operand {
  return ArrayValueObject.create({
    calculateValueList: tabulate(rows, columns, make),
    rowCount: rows,
    columnCount: columns,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

/** Applies a function of single values to each place in the operands. */
export function elementwise(operands: Operand[], compute: (...values: Operand[]) => Operand): Operand {
  if (!operands.some((operand) => operand.isArray())) return compute(...operands);
  const sizes = operands.map(sizeOf);
  const rows = Math.max(1, ...sizes.map((size) => size.rows));
  const columns = Math.max(1, ...sizes.map((size) => size.columns));
  const [first, second] = operands;
  if (operands.length === 2 && first instanceof ArrayValueObject && !second.isArray())
    return arrayOf(rows, columns, (row, column) =>
      compute(first.get(row, column) ?? elementOf(first, row, column), second),
    );
  if (operands.length === 2)
    return arrayOf(rows, columns, (row, column) =>
      compute(elementOf(first, row, column), elementOf(second, row, column)),
    );
  return arrayOf(rows, columns, (row, column) => compute(...operands.map((each) => elementOf(each, row, column))));
}

/** A value as arithmetic reads it: a number, or the error that stands in its place. */
export function asNumber(value: Operand): Operand {
  if (value.isNumber() || value.isError()) return value;
  if (!value.isString()) return numeric(Number(value.getValue()));
  // JavaScript's own spellings, which the engine would take.
  return /^\s*0[box]/i.test(String(value.getValue())) ? fault(ErrorType.VALUE) : value.convertToNumberObjectValue();
}

/** A value as a condition reads it: TRUE, FALSE, or the error that stands in its place. */
export function asTruth(value: Operand): Operand {
  if (value.isError()) return value;
  if (!value.isString()) return truth(Boolean(value.getValue()));
  const word = String(value.getValue()).toUpperCase();
  return word === "TRUE" || word === "FALSE" ? truth(word === "TRUE") : fault(ErrorType.VALUE);
}

/** A function for the engine. `compute` receives references as they are. */
export function executor(name: string, compute: (...variants: Variant[]) => Variant): BaseFunction {
  return Object.assign(new BaseFunction(name), { needsReferenceObject: true, calculate: compute });
}

/** A function for the engine that works on single values, and so on each place in arrays. */
export function scalarExecutor(name: string, compute: (...values: Operand[]) => Operand): BaseFunction {
  return executor(name, (...variants) => elementwise(variants.map(operandOf), compute));
}
