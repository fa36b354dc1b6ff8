import { messageOf } from "../core/errors";
import type { Workbook } from "../sheet/workbook";
import { batches, readFormulas } from "./pieces";
import { bySheet, type Place } from "./place";

/** A change to one cell's formula. */
export interface Mend extends Place {
  before: string;
  after: string;
}

export interface MendOutcome {
  /** `after` is the formula as the spreadsheet now spells it. */
  done: Mend[];
  /** Left alone, since the cell no longer held `before`. */
  edited: Mend[];
  /** Not written, as on a protected sheet. */
  refused: Mend[];
  /** The spreadsheet's reasons for those. */
  reasons: string[];
}

async function applyBatch(workbook: Workbook, sheet: string, batch: Mend[], outcome: MendOutcome): Promise<void> {
  const refuse = (thrown: unknown): undefined => {
    const reason = messageOf(thrown);
    if (!outcome.reasons.includes(reason)) outcome.reasons.push(reason);
  };
  const found = await readFormulas(workbook, sheet, batch).catch(refuse);
  if (!found) return void outcome.refused.push(...batch);
  outcome.edited.push(...batch.filter(({ before }, index) => found[index] !== before));
  const due = batch.filter(({ before }, index) => found[index] === before);
  if (due.length === 0) return;
  const edits = due.map(({ row, column, after }) => ({ row, column, formula: after }));
  await workbook.write(sheet, edits).catch(refuse);
  // A write that fails may have got part of the way, so the cells themselves say what was done.
  const written = await readFormulas(workbook, sheet, due).catch(refuse);
  due.forEach((mend, index) => {
    const after = written?.[index] ?? mend.after;
    if (after === mend.before) outcome.refused.push(mend);
    else outcome.done.push({ ...mend, after });
  });
}

/** Writes each mend whose cell still holds `before`. It never rejects, so that what it did can always be undone. */
export async function applyMends(workbook: Workbook, mends: Mend[]): Promise<MendOutcome> {
  const outcome: MendOutcome = { done: [], edited: [], refused: [], reasons: [] };
  for (const [sheet, group] of bySheet(mends)) {
    for (const batch of batches(group)) await applyBatch(workbook, sheet, batch, outcome);
  }
  return outcome;
}

/** The changes that take these back. */
export function reversed(mends: Mend[]): Mend[] {
  return mends.map((mend) => ({ ...mend, before: mend.after, after: mend.before }));
}
