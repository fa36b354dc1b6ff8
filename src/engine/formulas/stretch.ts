/**
 * `SUMIF(A1:A3,1,C1)` totals C1:C3. The engine stretches the range only as it runs, so it would not wait for C2 and C3
 * or follow them, and it leaves `C1` stretched for other formulas.
 */
import { parseA1Range, stringifyA1Ref, type RangeA1 } from "@borgar/fx";
import type { BaseFunction } from "@univerjs/engine-formula";
import type { Area } from "../../sheet/address";
import { GRID } from "../../xlsx/measures";
import { cellsOf } from "../../xlsx/formula/references";
import {
  allParts,
  isCall,
  isCells,
  parseFormula,
  printFormula,
  rewrite,
  type Call,
  type Leaf,
  type Part,
} from "../../xlsx/formula/tree";
import { toArea, toRange } from "../cells";
import { cellsBeside, REWRITTEN } from "./references";
import { executor, isReference, operandOf, sizeOf, type Variant } from "./values";

/** For each function, which argument gives the third its size. */
const MODELS = new Map([
  ["SUMIF", 0],
  ["AVERAGEIF", 0],
  ["LOOKUP", 1],
]);

export const MAY_STRETCH = new RegExp(`\\b(?:${[...MODELS.keys()].join("|")})\\(`, "i");

/** Undefined for a call that stretches nothing. */
export function modelOf({ name, args }: Call): Part[] | undefined {
  const index = args.length === 3 ? MODELS.get(name.toUpperCase()) : undefined;
  return index === undefined ? undefined : args[index];
}

type Size = Pick<Area, "rows" | "columns">;

const isLookUp = (name: string): boolean => /^LOOKUP$/i.test(name);

/** LOOKUP's results may run across where its list runs down. */
function alongItself({ rows, columns }: Size, model: Size): Size {
  const length = Math.max(model.rows, model.columns);
  if (rows === 1 && columns === 1) return model;
  return rows > 1 && columns > 1
    ? { rows, columns }
    : { rows: rows > 1 ? length : 1, columns: columns > 1 ? length : 1 };
}

/** `name` is the function's. */
export function stretchedArea(name: string, model: Size, target: Area): Area {
  const [{ row, column }, { rows, columns }] = [target, isLookUp(name) ? alongItself(target, model) : model];
  return { row, column, rows: Math.min(rows, GRID.rows - row), columns: Math.min(columns, GRID.columns - column) };
}

function stretched(target: Variant, model: Variant, name: Variant): Variant {
  if (!isReference(target) || model.isError()) return target;
  const size = isReference(model) ? toArea(model.getRangePosition()) : sizeOf(model);
  const area = stretchedArea(String(operandOf(name).getValue()), size, toArea(target.getRangePosition()));
  return cellsBeside(target, toRange(area));
}

/** As for OFFSET, the engine runs it beforehand to learn which cells it leads to. */
export const stretcher = (): BaseFunction =>
  Object.assign(executor(REWRITTEN.stretch, stretched), { isAddress: () => true });

const sheetPart = ({ value }: Leaf): string => value.slice(0, value.lastIndexOf("!") + 1);

const marksOf = (cells: Leaf): RangeA1 => parseA1Range(cells.value.slice(sheetPart(cells).length))!;

/** By how much its height and width change as it is copied down and across. */
function growthOf(cells: Leaf): string {
  const { $top, $bottom, $left, $right } = marksOf(cells);
  return `${Number(!!$top) - Number(!!$bottom)},${Number(!!$left) - Number(!!$right)}`;
}

const soleCells = (arg: Part[]): Leaf | undefined => (arg.length === 1 && isCells(arg[0]) ? arg[0] : undefined);

/** Undefined if its size is known only as the formula runs. */
function writtenOut(call: Call, model: Leaf, target: Leaf): Leaf | undefined {
  const own = cellsOf(target).area;
  const { row, column, rows, columns } = stretchedArea(call.name, cellsOf(model).area, own);
  if (rows === own.rows && columns === own.columns && growthOf(model) === growthOf(target)) return target;
  if (model.type !== "range" || target.type !== "range" || growthOf(model) !== "0,0") return undefined;
  const { $top, $left } = marksOf(target);
  const corners = { top: row, left: column, bottom: row + rows - 1, right: column + columns - 1 };
  const range = { ...corners, $top, $left, $bottom: $top, $right: $left };
  return { type: "range", value: sheetPart(target) + stringifyA1Ref({ range }) };
}

/** As in `LOOKUP(2,1/(A1:A9=B1),C1:C9)`, where operators alone make the list from ranges of the results' size. */
function isMadeAlike(call: Call, model: Part[], target: Leaf): boolean {
  const parts = allParts(model);
  const ranges = parts.filter((part) => isCells(part) && part.value.includes(":")) as Leaf[];
  return (
    parts.every((part) => (isCall(part) ? part.name === "" : part.type !== "range_named" && part.value !== ":")) &&
    ranges.length > 0 &&
    ranges.every((range) => writtenOut(call, range, target) === target)
  );
}

function stretchedCall(call: Call): Call {
  const [{ name, args }, model] = [call, modelOf(call)];
  if (!model || args[2].length === 0 || (isCall(args[2][0]) && args[2][0].name === REWRITTEN.array)) return call;
  const [modelCells, target] = [soleCells(model), soleCells(args[2])];
  if (target && isMadeAlike(call, model, target)) return call;
  const asItRuns = { name: REWRITTEN.stretch, args: [args[2], model, [{ type: "string", value: `"${name}"` }]] };
  return {
    name,
    args: [args[0], args[1], [(modelCells && target && writtenOut(call, modelCells, target)) ?? asItRuns]],
  };
}

/** For a formula with no names or spaces left in it. */
export function withRangesStretched(formula: string): string {
  if (!MAY_STRETCH.test(formula)) return formula;
  const stretched = (siblings: Part[]): Part[] => siblings.map((part) => (isCall(part) ? stretchedCall(part) : part));
  return `=${printFormula(rewrite(parseFormula(formula), stretched))}`;
}
