import { getIntersectRange, Rectangle, type IRange } from "@univerjs/core";
import {
  BaseFunction,
  ErrorType,
  type BaseReferenceObject,
  type IArrayFormulaRangeType,
  type IFormulaRuntimeService,
} from "@univerjs/engine-formula";
import { elementOf, executor, fault, isReference, operandOf, singleOf, wholeArray, type Variant } from "./values";

/** The functions that formulas are rewritten to use. */
export const REWRITTEN = {
  /** `A1#` */
  spill: "ANCHORARRAY",
  /** `@F(…)` */
  single: "SINGLE",
  /** `A1:C3 B2:D4` */
  overlap: "RANGEOVERLAP",
  /** `{1,2;3,4}` */
  array: "ARRAYCONSTANT",
  /** The brackets of `(A1):B2` */
  brackets: "RANGEEND",
  /** The `C1` of `SUMIF(A:A,1,C1)` */
  stretch: "RANGESTRETCHED",
};

/** Other cells on the sheet that `reference` points to. */
export function cellsBeside(reference: BaseReferenceObject, range: IRange): Variant {
  const { startRow, endRow, startColumn, endColumn } = range;
  const maker = new BaseFunction("");
  maker.setRefInfo(reference.getUnitId(), reference.getSheetId(), startRow, startColumn, 1, 1);
  const made = maker.createReferenceObject(reference, { startRow, endRow, startColumn, endColumn });
  if (!isReference(made)) return made;
  // `range` already allows for the offset of a filled formula.
  made.setRefOffset(0, 0);
  return made;
}

/** The `@` operator: the cell of a range that is in line with the formula, or an array's first element. */
export function intersectWithCaller(variant: Variant, runtime: IFormulaRuntimeService): Variant {
  if (!isReference(variant)) return elementOf(variant, 0, 0);
  const range = variant.getRangePosition();
  const row = range.startRow === range.endRow ? range.startRow : runtime.currentRow;
  const column = range.startColumn === range.endColumn ? range.startColumn : runtime.currentColumn;
  const cell = { startRow: row, endRow: row, startColumn: column, endColumn: column };
  return Rectangle.contains(range, cell) ? cellsBeside(variant, cell) : fault(ErrorType.VALUE);
}

function spillOf(anchor: Variant): Variant {
  if (!isReference(anchor)) return anchor.isError() ? anchor : fault(ErrorType.REF);
  const { startRow: row, startColumn: column } = anchor.getRangePosition();
  if (singleOf(anchor)?.getValue() === ErrorType.SPILL) return fault(ErrorType.REF);
  const within = (ranges: IArrayFormulaRangeType): IRange | undefined =>
    ranges[anchor.getUnitId()]?.[anchor.getSheetId()]?.[row]?.[column];
  const justCalculated = anchor.getCurrentRuntimeSheetData()?.getValue(row, column);
  const range = within(justCalculated ? anchor.getRuntimeArrayFormulaRange() : anchor.getArrayFormulaRange());
  if (range) return cellsBeside(anchor, range);
  const cell = anchor.getCurrentActiveSheetData()?.cellData.getValue(row, column);
  return cell?.f || cell?.si ? anchor : fault(ErrorType.REF);
}

function overlap(a: Variant, b: Variant): Variant {
  if (!isReference(a) || !isReference(b) || a.getSheetId() !== b.getSheetId()) return fault(ErrorType.VALUE);
  const shared = getIntersectRange(a.getRangePosition(), b.getRangePosition());
  return shared ? cellsBeside(a, shared) : fault(ErrorType.NULL);
}

/** The engine would split an array constant at the commas inside its text, and read "8" there as a number. */
function arrayConstant(...variants: Variant[]): Variant {
  const elements = variants.map(operandOf);
  const columns = Number(elements.pop()?.getValue());
  if (elements.length % columns !== 0) return fault(ErrorType.VALUE);
  return wholeArray(elements.length / columns, columns, (row, column) => elements[row * columns + column]);
}

export function referenceFunctions(runtime: IFormulaRuntimeService): BaseFunction[] {
  return [
    executor(REWRITTEN.spill, spillOf),
    executor(REWRITTEN.single, (variant) => intersectWithCaller(variant, runtime)),
    executor(REWRITTEN.overlap, overlap),
    executor(REWRITTEN.array, arrayConstant),
    executor(REWRITTEN.brackets, (variant) => variant),
  ];
}
