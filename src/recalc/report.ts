/** What a recalculation found. `headgate recalc --json` prints these as they are, so fields are only ever added. */
import { cellAddress, type Position } from "../sheet/address";
import type { Value } from "../sheet/spec";

export interface ReportedCell {
  sheet: string;
  /** Such as `B3`. */
  cell: string;
  /** The cell's defined name, if it has one of its own. */
  name?: string;
}

export interface Change extends ReportedCell {
  old: Value;
  new: Value;
}

export interface CellInError extends ReportedCell {
  code: string;
  message: string;
  /** Whether the file already held this error in this cell. */
  saved: boolean;
  /** Where the error starts, if that is another cell. */
  origin?: ReportedCell;
}

export type Reason = "function" | "name" | "link" | "data-table" | "circular" | "unsupported" | "dependent";

/** Why a formula is left with its saved value. */
export interface Obstacle {
  reason: Reason;
  message: string;
}

export interface NotComputed extends ReportedCell, Obstacle {
  /** The saved value; null if there is none. */
  value: Value;
}

export interface Repair extends ReportedCell {
  before: string;
  after: string;
}

export interface FailedCheck extends ReportedCell {
  label: string;
  text: string;
}

export interface Remark extends ReportedCell {
  message: string;
}

export interface DamagedCell extends Remark {
  kind: "typed-over" | "rewired" | "moved" | "stray";
}

export interface FormLayout {
  sheet: string;
  /** Its id. */
  form: string;
  version: number;
  /** Whether that is today's. */
  current: boolean;
}

export interface RebuiltForm {
  sheet: string;
  supersededAs: string;
  /** How many cells' entries were carried over. */
  entries: number;
  /** Cells of the superseded sheet that were not. */
  leftBehind: Remark[];
  /** Formulas that do not follow the new sheet. */
  notFollowed: Remark[];
  notices: string[];
}

export interface Report {
  formulas: number;
  set: Change[];
  repaired: Repair[];
  changed: Change[];
  errors: CellInError[];
  notComputed: NotComputed[];
  failedChecks: FailedCheck[];
  /** On each form, the first entry that it refuses. */
  refused: Remark[];
  damage: DamagedCell[];
  forms: FormLayout[];
  rebuilt: RebuiltForm[];
  renamed: { sheet: string; before: string; after: string }[];
  /** How many formulas became values. */
  frozen: number;
  notices: string[];
}

export type Locate = (sheet: string, at: Position) => ReportedCell;

/** `names` gives the defined name of `Sheet!B3`. */
export function locator(names: Map<string, string>): Locate {
  return (sheet, at) => {
    const cell = cellAddress(at);
    const name = names.size > 0 && names.get(`${sheet}!${cell}`);
    return name ? { sheet, cell, name } : { sheet, cell };
  };
}
