import type { Area, Position } from "./address";
import type { SheetSpec, Value } from "./spec";

export interface SheetInfo {
  name: string;
  /** The cells in use; undefined on an empty sheet. */
  used: Area | undefined;
}

export interface Block {
  /** Spilled results included. */
  values: Value[][];
  /** As typed in US English Excel, with the `=`; null where a cell has no formula of its own. */
  formulas: (string | null)[][];
}

/** New contents for one cell: a formula, or a constant (null clears the cell). */
export type Edit = Position & ({ formula: string } | { value: Value });

export interface Inserted {
  /** The new sheet's name: the one asked for, or that with a number if it was taken. */
  sheet: string;
  /** Sentences for the user on what this host could not show, such as a chart. */
  notices: string[];
}

export interface Placement {
  /** The sheet that the new ones go ahead of. Without it they go last. */
  before?: string;
}

export interface DefinedName {
  name: string;
  /** The sheet that it is scoped to; undefined for a name of the whole workbook. */
  sheet?: string;
  /** As typed, with its `=`: `=Pump!$B$3`. A sheet's name in it may or may not be in quotes. */
  formula: string;
}

export interface WriteOptions {
  /** Refuses the whole write if it reaches a locked cell of a protected sheet, as typing there would be refused. */
  respectLocks?: boolean;
}

/** An .xlsx file in which each call of ours is the value that it gave, and every cell is locked. */
export interface ReviewFile {
  bytes: Uint8Array;
  /** Then it is an .xlsm file, as the workbook is. */
  hasMacros: boolean;
  /** How many formulas became values. */
  calls: number;
  /** The places of those that showed an error, and of formulas that no file can hold. */
  errors: string[];
}

/** A call of ours that gave an error the last time its cell was calculated. */
export interface CallError extends Position {
  sheet: string;
  functionName: string;
  code: string;
  message: string;
}

/**
 * All that the task pane needs of a spreadsheet. Reads wait for calculation to finish.
 * A failure rejects with an Error whose message is fit to show the user.
 */
export interface Workbook {
  /** Adds the sheet and shows it. Never overwrites a sheet, and leaves nothing behind if it fails. */
  insertSheet(spec: SheetSpec, place?: Placement): Promise<Inserted>;
  /** Adds all the sheets or none, and shows the first. Where one's name is taken, the others' references follow it. */
  insertSheets(specs: SheetSpec[], place?: Placement): Promise<Inserted[]>;
  /** Gives the sheet's new name (`name`, made unique). Formulas and names that refer to the sheet follow it. */
  renameSheet(sheet: string, name: string): Promise<string>;
  /** Copies a sheet to just after itself, with its look, names and protection, shows the copy, and gives its name (`name`, made unique). */
  copySheet(sheet: string, name: string): Promise<string>;
  /** Locks every cell, and protects the sheet without a password. */
  lockSheet(sheet: string): Promise<void>;
  deleteSheet(sheet: string): Promise<void>;
  sheets(): Promise<SheetInfo[]>;
  selection(): Promise<{ sheet: string; area: Area; active: Position }>;
  /** Shows the sheet and selects the cells. */
  select(sheet: string, area: Area): Promise<void>;
  /** The names scoped to a sheet that refer to cells on it. */
  names(sheet: string): Promise<Record<string, Area>>;
  /** Every name of the workbook and of its sheets, but for print areas and the like. */
  definedNames(): Promise<DefinedName[]>;
  /** Adds each name, or gives a new formula to the one that has its spelling and scope. */
  defineNames(names: DefinedName[]): Promise<void>;
  /** Formulas that call a deleted name keep the word, and show #NAME?. A name that is not there is passed over. */
  deleteNames(names: Omit<DefinedName, "formula">[]): Promise<void>;
  /** One block for each area, in one round trip. */
  read(sheet: string, areas: Area[]): Promise<Block[]>;
  /** Goes through protection that has no password, and leaves it as it was. */
  write(sheet: string, edits: Edit[], options?: WriteOptions): Promise<void>;
  /** The cells that each formula's result covers: its own cell alone unless it spills. */
  spills(sheet: string, anchors: Position[]): Promise<Area[]>;
  /** Recalculates every formula, and gives each call of ours that ended in an error of its own making. */
  recalculate(): Promise<CallError[]>;
  /** The whole workbook, for a checker without the add-in. `saved` stands in where the host will not give its file. */
  reviewFile(saved?: Uint8Array): Promise<ReviewFile>;
  /** Calls back after cells change or are recalculated, or another sheet is shown. Gives a function that stops it. */
  onChange(listener: () => void): () => void;
}

/** All that is needed to read a workbook's forms. */
export type WorkbookReader = Pick<Workbook, "sheets" | "names" | "read" | "spills">;
