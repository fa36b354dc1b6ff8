import { cellAddress, cellArea, parseArea, parseCell, type Area, type Position } from "../../sheet/address";
import type { Value } from "../../sheet/spec";
import { FileError } from "../book";
import { dateSerial } from "../date-serial";
import { GRID } from "../measures";
import { decodeText } from "../package/markup";
import { child, children, type Element } from "../package/xml";
import { DAMAGED_ADVICE } from "../package/zip";
import { SharedCopy, SharedFormula } from "./shared-formula";

export interface StoredFormula {
  /** As the file spells it. A shared formula is written out for this cell. */
  text: string;
  /** Old-style, a dynamic array, a Ctrl+Shift+Enter array, or a what-if data table. */
  kind: "plain" | "dynamic" | "fixed" | "table";
  /** The cells that its result covered when it was saved. */
  area: Area;
  /** Set where the file writes one formula for many cells. */
  group?: string;
  /** That formula, for as long as this is a true copy of it. */
  source?: SharedFormula;
}

export interface StoredCell extends Position {
  /** Null in a blank cell, and in a formula's cell that has no saved value. */
  value: Value;
  style: number;
  formula?: StoredFormula;
}

/** What the cells of one workbook refer to. */
export interface CellContext {
  strings: string[];
  date1904: boolean;
  /** The values of `cm` that mark a dynamic array. */
  dynamicMarks: string[];
}

/** A row without a number follows the last one. */
export function rowIndex({ attributes }: Element, last: number): number {
  return attributes.r ? Number(attributes.r) - 1 : last + 1;
}

/** A cell without an address follows the last one. */
export function columnIndex({ attributes }: Element, last: number): number {
  return attributes.r ? (parseCell(attributes.r)?.column ?? NaN) : last + 1;
}

/** The text of an `<si>` or `<is>`, less any guide to its pronunciation. */
export function richText(item: Element | undefined): string {
  const runs = item ? [item, ...children(item, "r")] : [];
  return decodeText(runs.map((run) => child(run, "t")?.text ?? "").join(""));
}

/** Undefined if the cell is damaged. */
function valueOf(cell: Element, { strings, date1904 }: CellContext): Value | undefined {
  const type = cell.attributes.t;
  if (child(cell, "is")) return richText(child(cell, "is"));
  const text = child(cell, "v")?.text;
  if (text !== undefined && (type === "str" || type === "inlineStr")) return decodeText(text);
  if (!text?.trim()) return null;
  if (type === "s") return strings[Number(text)];
  if (type === "b") return /^\s*(1|true)\s*$/i.test(text);
  if (type === "e") return { error: text.trim() };
  if (type === "d") return dateSerial(text.trim(), date1904);
  return Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Gathers a sheet's cells from its rows, one row at a time. */
export class CellReader {
  readonly cells: StoredCell[] = [];
  private readonly groups = new Map<string, SharedFormula>();
  private row = -1;

  constructor(
    private readonly sheet: string,
    private readonly context: CellContext,
  ) {}

  /** Gives the row's index. */
  readRow(element: Element): number {
    const row = rowIndex(element, this.row);
    if (!(row > this.row && row < GRID.rows)) throw this.damage(`the row after ${this.row + 1} is out of order`);
    this.row = row;
    let column = -1;
    for (const cell of children(element, "c")) {
      const next = columnIndex(cell, column);
      if (!(next > column && next < GRID.columns)) throw this.damage(`the cells of row ${row + 1} are out of order`);
      column = next;
      const at = { row, column };
      const value = valueOf(cell, this.context);
      if (value === undefined) throw this.damage(`the value of ${cellAddress(at)} cannot be read`);
      this.cells.push({ row, column, value, style: Number(cell.attributes.s ?? 0), formula: this.formulaOf(cell, at) });
    }
    return row;
  }

  private damage(fault: string): FileError {
    return new FileError(`It is damaged: on the sheet "${this.sheet}", ${fault}. ${DAMAGED_ADVICE}`);
  }

  private formulaOf(cell: Element, at: Position): StoredFormula | undefined {
    const element = child(cell, "f");
    if (!element) return undefined;
    const { t: type, si: group = "", ref = "" } = element.attributes;
    const text = decodeText(element.text).replace(/^=/, "");
    if (type === "shared") return new SharedCopy(this.shared(text, group, at), group, cellArea(at));
    if (type !== "dataTable" && text.trim() === "") return undefined;
    if (type !== "dataTable" && type !== "array") return { text, kind: "plain", area: cellArea(at) };
    const area = { ...(parseArea(ref) ?? cellArea(at)), ...at };
    if (type === "dataTable") return { text, kind: "table", area };
    return { text, kind: this.context.dynamicMarks.includes(cell.attributes.cm ?? "") ? "dynamic" : "fixed", area };
  }

  private shared(text: string, group: string, at: Position): SharedFormula {
    if (text !== "") this.groups.set(group, new SharedFormula(text, at));
    const source = this.groups.get(group);
    if (!source) throw this.damage(`${cellAddress(at)} shares a formula that is not there`);
    return source;
  }
}
