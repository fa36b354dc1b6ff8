/**
 * `SUMIF(A1:A3,1,C1)` totals C1:C3. The engine stretches the range only as it runs, so it would not wait for C2 and C3
 * or follow them, and it leaves `C1` stretched for other formulas.
 */
import { parseA1Range, stringifyA1Ref, type RangeA1 } from "@borgar/fx";
import type { Area } from "../../sheet/address";
import { GRID } from "../../xlsx/measures";
import { cellsOf } from "../../xlsx/formula/references";
import {
  isCall,
  isCells,
  parseFormula,
  printFormula,
  rewrite,
  type Call,
  type Leaf,
  type Part,
} from "../../xlsx/formula/tree";
import { REWRITTEN } from "./references";

export const MAY_STRETCH = /\b(?:SUMIF|AVERAGEIF|LOOKUP)\(/i;

/** Which argument gives the third its size. Undefined for a call that stretches nothing. */
export function modelOf({ name, args }: Call): Part[] | undefined {
  return args.length === 3 && /^(?:SUMIF|AVERAGEIF|LOOKUP)$/i.test(name)
    ? args[/^LOOKUP$/i.test(name) ? 1 : 0]
    : undefined;
}

/** LOOKUP's results may run across where its list runs down. One cell runs neither way, and is left as it is. */
export function stretchedArea({ name }: Call, model: Area, target: Area): Area {
  const length = Math.max(model.rows, model.columns);
  const along = { rows: target.rows > 1 ? length : 1, columns: target.columns > 1 ? length : 1 };
  const { rows, columns } = /^LOOKUP$/i.test(name) ? (target.rows > 1 && target.columns > 1 ? target : along) : model;
  const { row, column } = target;
  return { row, column, rows: Math.min(rows, GRID.rows - row), columns: Math.min(columns, GRID.columns - column) };
}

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
  const { row, column, rows, columns } = stretchedArea(call, cellsOf(model).area, own);
  if (rows === own.rows && columns === own.columns && growthOf(model) === growthOf(target)) return target;
  if (model.type !== "range" || target.type !== "range" || growthOf(model) !== "0,0") return undefined;
  const { $top, $left } = marksOf(target);
  const corners = { top: row, left: column, bottom: row + rows - 1, right: column + columns - 1 };
  const range = { ...corners, $top, $left, $bottom: $top, $right: $left };
  return { type: "range", value: sheetPart(target) + stringifyA1Ref({ range }) };
}

function stretchedCall(call: Call): Call {
  const [model, target] = [modelOf(call), call.args[2]];
  if (!model || target.length === 0) return call;
  const [modelCells, targetCells] = [soleCells(model), soleCells(target)];
  const known = modelCells && targetCells && writtenOut(call, modelCells, targetCells);
  // Past the end of its results, LOOKUP gives #N/A.
  if (!known && /^LOOKUP$/i.test(call.name)) return call;
  return {
    name: call.name,
    args: [...call.args.slice(0, 2), [known ?? { name: REWRITTEN.stretch, args: [target, model] }]],
  };
}

/** For a formula with no names or spaces left in it. */
export function withRangesStretched(formula: string): string {
  if (!MAY_STRETCH.test(formula)) return formula;
  const stretched = (siblings: Part[]): Part[] => siblings.map((part) => (isCall(part) ? stretchedCall(part) : part));
  return `=${printFormula(rewrite(parseFormula(formula), stretched))}`;
}
