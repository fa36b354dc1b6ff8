/** Sets a sheet's cells against those that it should have. */
import { cellAddress, type Area, type Position } from "../../sheet/address";
import { DAMAGE_NAME, STATUS_NAME } from "../../sheet/conventions";
import { addressesIn, type Blueprint, type Expected } from "./blueprint";
import { imprintOf, type Imprint } from "./imprint";
import type { SheetCell, SheetCells } from "./sheet-cells";

export interface Comparison {
  /** Formulas in their places that read other cells than they should. */
  rewired: SheetCell[];
  moved: { from: Expected; to: SheetCell }[];
  /** Found nowhere. */
  missing: Expected[];
  /** No part of the form, and in no input. */
  foreign: SheetCell[];
}

type Found = Map<string, SheetCell>;

const keyOf = ({ kind, shape }: Imprint): string => `${kind === "constant" ? "" : "="}${shape}`;

/** Freezing leaves values where the calls were, and wherever those had spilled: to their right and below. */
function withoutFrozen(found: Found, { cells, names }: Blueprint): Expected[] {
  const fixed = addressesIn([names[STATUS_NAME], names[DAMAGE_NAME]].filter(Boolean));
  const isFrozen = (cell: Expected): boolean => cell.kind === "call" || fixed.has(cellAddress(cell));
  const covered = new Set(cells.filter(isFrozen).map((cell) => cellAddress(cell)));
  const live = cells.filter((cell) => !isFrozen(cell));
  const taken = new Set(live.map((cell) => cellAddress(cell)));
  const isCovered = (place: Position): boolean => place.column >= 0 && covered.has(cellAddress(place));
  for (const [address, { row, column }] of found) {
    if (!taken.has(address) && (isCovered({ row: row - 1, column }) || isCovered({ row, column: column - 1 })))
      covered.add(address);
  }
  for (const address of covered) found.delete(address);
  return live;
}

/** `inputs` are left out. In a `frozen` copy any formula will do for another, since freezing rewrites some. */
export function compare(
  { sheet, cells }: SheetCells,
  blueprint: Blueprint,
  inputs: Area[],
  frozen: boolean,
): Comparison {
  const typed = addressesIn(inputs);
  const found: Found = new Map();
  for (const [address, cell] of cells) {
    const isBlank = cell.formula === null && cell.value === "";
    if (!typed.has(address) && !cell.spilledFrom && !isBlank) found.set(address, cell);
  }
  const comparison: Comparison = { rewired: [], moved: [], missing: [], foreign: [] };
  const absent = new Map<string, Expected[]>();
  for (const expected of frozen ? withoutFrozen(found, blueprint) : blueprint.cells) {
    const address = cellAddress(expected);
    const cell = found.get(address);
    if (cell?.formula && cell.formula === expected.formula) {
      found.delete(address);
      continue;
    }
    const imprint = cell && imprintOf(cell, sheet);
    const excused = frozen && expected.kind === "formula" && Boolean(cell?.formula);
    if (cell && imprint && (excused || keyOf(imprint) === keyOf(expected))) {
      found.delete(address);
      if (!excused && imprint.wiring !== expected.wiring) comparison.rewired.push(cell);
    } else if (absent.has(keyOf(expected))) absent.get(keyOf(expected))!.push(expected);
    else absent.set(keyOf(expected), [expected]);
  }
  for (const cell of found.values()) {
    const imprint = imprintOf(cell, sheet);
    const from = absent.get(keyOf(imprint))?.shift();
    if (from) comparison.moved.push({ from, to: cell });
    else if (cell.formula || !blueprint.isOptional(imprint.shape)) comparison.foreign.push(cell);
  }
  comparison.missing = [...absent.values()].flat();
  return comparison;
}
