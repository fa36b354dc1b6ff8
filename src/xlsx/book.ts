import type { Area } from "../sheet/address";
import type { CellSpec, SheetSpec, Style, Value } from "../sheet/spec";

/** With the ordinary formatting that other workbooks have and forms do not use. */
export interface BookStyle extends Style {
  /** `FONT.family` unless given. */
  font?: string;
  underline?: boolean;
  strike?: boolean;
}

export interface BookCell extends CellSpec {
  style?: BookStyle;
  /**
   * The whole result of a formula that covers several cells, from this one on.
   * The other cells that it covers have no `value` of their own.
   */
  spill?: Value[][];
  /** The cells of an old-style array formula (Ctrl+Shift+Enter), whose result never changes size. */
  fixedArea?: Area;
  /** The same text in cells of a sheet that hold one formula, filled down. The top one comes first, and only its `formula` is read. */
  fillPattern?: string;
}

/** A `SheetSpec` is one of these as it stands. */
export interface BookSheet extends SheetSpec {
  cells: BookCell[];
  hidden?: boolean;
  hiddenRows?: number[];
  hiddenColumns?: number[];
  /** How many rows and columns stay in view as the rest scroll. */
  frozen?: Pick<Area, "rows" | "columns">;
}

/** A name that `SheetSpec.names` cannot hold: one for the whole workbook, or one that is not cells of its own sheet. */
export interface BookName {
  name: string;
  /** The sheet that it is scoped to, if any. */
  sheet?: string;
  /** As typed, with its `=`: `='Pump'!$B$3`. */
  formula: string;
}

/** A workbook as plain data. */
export interface Book {
  sheets: BookSheet[];
  names?: BookName[];
  /** Dates count from 1904, as in old Mac workbooks. */
  date1904?: boolean;
  /** Set when circular references are to be iterated. */
  iteration?: { count: number; change: number };
}

/** A file that cannot be used. The message says what it is and what to do, and does not name the file. */
export class FileError extends Error {}
