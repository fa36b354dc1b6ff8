/** How large a built-in function's result will be, from its arguments alone. */
import { readingOf } from "../../xlsx/formula/function-kinds";
import { NAMESPACE } from "../../functions/formula-text";
import { checkSize } from "./limits";
import { REWRITTEN } from "./references";
import { asNumber, elementOf, isReference, operandOf, sizeOf, type Variant } from "./values";

type Size = [rows: number, columns: number];

const OF_REFERENCES = new Set(Object.values(REWRITTEN));

function extent(variant: Variant | undefined): Size {
  if (!variant) return [1, 1];
  if (!isReference(variant)) return [sizeOf(variant).rows, sizeOf(variant).columns];
  const { startRow, endRow, startColumn, endColumn } = variant.getRangePosition();
  return [endRow - startRow + 1, endColumn - startColumn + 1];
}

const cellsIn = (variant: Variant): number => extent(variant)[0] * extent(variant)[1];
const total = (counts: number[]): number => counts.reduce((sum, count) => sum + count, 0);
const heights = (variants: Variant[]): number[] => variants.map((variant) => extent(variant)[0]);
const widths = (variants: Variant[]): number[] => variants.map((variant) => extent(variant)[1]);

/** An argument that is a count. The function itself answers one that is not. */
function count(variant: Variant | undefined, usual: number = 1): number {
  const value = variant && elementOf(operandOf(variant), 0, 0);
  if (!value || value.isNull()) return usual;
  return Math.max(0, Math.trunc(Number(asNumber(value).getValue())) || 0);
}

const asAsked = ([rows, columns]: Variant[]): Size => [count(rows), count(columns)];
const wrapped = ([list, length]: Variant[]): Size => [Math.ceil(cellsIn(list) / count(length)), count(length)];

const SIZES = new Map<string, (args: Variant[]) => Size>([
  ["SEQUENCE", asAsked],
  ["RANDARRAY", asAsked],
  ["MAKEARRAY", asAsked],
  ["MUNIT", ([side]): Size => [count(side), count(side)]],
  ["EXPAND", ([array, rows, columns]): Size => [count(rows, extent(array)[0]), count(columns, extent(array)[1])]],
  ["MMULT", ([left, right]): Size => [extent(left)[0], extent(right)[1]]],
  ["HSTACK", (args): Size => [Math.max(...heights(args)), total(widths(args))]],
  ["VSTACK", (args): Size => [total(heights(args)), Math.max(...widths(args))]],
  ["CHOOSEROWS", ([array, ...rows]): Size => [total(rows.map(cellsIn)), extent(array)[1]]],
  ["CHOOSECOLS", ([array, ...columns]): Size => [extent(array)[0], total(columns.map(cellsIn))]],
  ["WRAPROWS", wrapped],
  ["WRAPCOLS", (args): Size => wrapped(args).reverse() as Size],
  ["MAP", (args): Size => [Math.max(...heights(args)), Math.max(...widths(args))]],
]);

/** Any other function is applied to each place in the arguments that it takes one value at a time. */
function spread(name: string, args: Variant[]): Size {
  const size: Size = [1, 1];
  args.forEach((arg, index) => {
    if (!isReference(arg) && !arg.isArray()) return;
    const [rows, columns] = extent(arg);
    if (rows * columns === 1 || !"vs".includes(readingOf(name, index))) return;
    size[0] = Math.max(size[0], rows);
    size[1] = Math.max(size[1], columns);
  });
  return size;
}

/** Throws `TooLarge` for a call whose result is past the limit. */
export function checkResultSize(name: string, args: Variant[]): void {
  if (args.length === 0 || name.startsWith(`${NAMESPACE}.`) || OF_REFERENCES.has(name)) return;
  const size = SIZES.get(name)?.(args) ?? spread(name, args);
  checkSize(size[0], size[1]);
}
