import { contains } from "../sheet/address";
import type { Value } from "../sheet/spec";
import type { SheetReader } from "../engine/sheet-reader";
import { cellKey, forEachKey, positionOf, positionsIn } from "../xlsx/cell-map";
import { storable } from "../xlsx/stored-value";
import type { Draft } from "../xlsx/patch/draft";
import type { Formula } from "./formulas";
import type { Change, Locate } from "./report";
import { isSame } from "./same-value";

/** Patches in the results of one sheet's computed formulas, and gives the cells that change, in reading order. */
export function takeResults(draft: Draft, reader: SheetReader, formulas: Formula[], locate: Locate): Change[] {
  const sheet = reader.sheet.getName();
  const results = new Map<number, Value>();
  // One result may move into the cells that another has left, so every leaving comes first.
  for (const formula of formulas) {
    const { stored, area } = formula;
    if (area.rows === stored.area.rows && area.columns === stored.area.columns) continue;
    draft.patch(sheet, formula, { area });
    for (const at of positionsIn(stored.area)) if (!contains(area, at)) results.set(cellKey(at), null);
  }
  for (const { area } of formulas) forEachKey(area, (key) => results.set(key, reader.value(positionOf(key)) ?? ""));
  const changes: Change[] = [];
  for (const key of Float64Array.from(results.keys()).sort()) {
    const at = positionOf(key);
    const value = results.get(key)!;
    const old = draft.value(sheet, at);
    if (isSame(old, value) || isSame(old, storable(value))) continue;
    draft.patch(sheet, at, { value, spilled: true });
    changes.push(Object.assign(locate(sheet, at), { old, new: value }));
  }
  return changes;
}
