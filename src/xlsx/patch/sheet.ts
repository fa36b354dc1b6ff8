/** Changes cells in a worksheet's XML, and leaves every other character as it is. */
import { areaAddress, cellAddress, parseArea, type Area, type Position } from "../../sheet/address";
import type { Value } from "../../sheet/spec";
import { boundsOf, cellKey, positionOf } from "../cell-map";
import { tag, textContent, type Attributes } from "../package/markup";
import {
  applySpans,
  child,
  children,
  contentOf,
  isOn,
  parseXml,
  replacing,
  rewritten,
  type Element,
  type Span,
} from "../package/xml";
import { columnIndex, rowIndex } from "../read/cells";
import type { StoredSheet } from "../read/stored-book";
import { keepSpaces, storedValue } from "../stored-value";

/** What is left out stays as it is. */
export interface CellPatch {
  value?: Value;
  /** As a file spells it. Null removes the cell's formula. */
  formula?: string | null;
  /** Makes the formula an array formula that covers these cells. */
  area?: Area;
  /** The `cm` that makes it a dynamic one. */
  dynamicMark?: string;
  /** The cell is no longer an array formula. */
  plain?: boolean;
  /** The cell shows part of another cell's result. */
  spilled?: boolean;
  /** Has Excel calculate the formula when it opens the file. */
  stale?: boolean;
}

/** By `cellKey`. */
export type SheetPatches = Map<number, CellPatch>;

function blank(name: string, prefix: string, attributes: Element["attributes"]): Element {
  return { name, prefix, attributes, children: [], text: "", start: 0, opened: 0, end: 0 };
}

function formulaXml(xml: string, cell: Element, { formula, area, plain, stale }: CellPatch): string {
  const old = child(cell, "f");
  if (formula === null || (!old && formula === undefined)) return "";
  if (old && formula === undefined && !area && !plain && !stale) return xml.slice(old.start, old.end);
  const element = old ?? blank("f", cell.prefix, {});
  const changes: Attributes = {
    ...((plain || (formula !== undefined && element.attributes.t === "shared")) && {
      t: undefined,
      si: undefined,
      ref: undefined,
    }),
    ...(area && !plain && { t: "array", ref: areaAddress(area) }),
    ...(stale && { ca: 1 }),
  };
  return rewritten(element, changes, formula === undefined ? contentOf(xml, element) : textContent(formula));
}

/** New text stands in its cell, so that the workbook's table of shared texts need not change. */
function valueXml(prefix: string, value: Value, computed: boolean): { type?: string; xml: string } {
  const { type, content } = storedValue(value);
  if (content === undefined) return { xml: "" };
  if (type !== "str" || computed) return { type, xml: tag(`${prefix}v`, keepSpaces(content), content) };
  return { type: "inlineStr", xml: tag(`${prefix}is`, {}, tag(`${prefix}t`, keepSpaces(content), content)) };
}

function cellXml(xml: string, cell: Element, patch: CellPatch): string {
  const formula = formulaXml(xml, cell, patch);
  const value =
    patch.value === undefined ? undefined : valueXml(cell.prefix, patch.value, formula !== "" || !!patch.spilled);
  let content = formula + (value?.xml ?? "");
  for (const { name, start, end } of cell.children)
    if (name !== "f" && !(value && (name === "v" || name === "is"))) content += xml.slice(start, end);
  const changes: Attributes = value ? { t: value.type, vm: undefined } : {};
  if (patch.dynamicMark || patch.plain) changes.cm = patch.plain ? undefined : patch.dynamicMark;
  return rewritten(cell, changes, content);
}

/** A cell that is not in the file has its row's style, or else its column's. */
function styleOfNew(sheet: StoredSheet, { row, column }: Position): string | undefined {
  const own = sheet.rows.get(row);
  if (isOn(own?.customFormat)) return own?.s;
  return children(child(sheet.xml, "cols"), "col").find(
    ({ attributes: { min, max } }) => Number(min) <= column + 1 && column < Number(max),
  )?.attributes.style;
}

function rowXml(
  xml: string,
  sheet: StoredSheet,
  element: Element,
  row: number,
  patches: Map<number, CellPatch>,
): string {
  const cells = new Map<number, Element>();
  let last = -1;
  for (const cell of children(element, "c")) cells.set((last = columnIndex(cell, last)), cell);
  const columns = [...new Set([...cells.keys(), ...patches.keys()])].sort((a, b) => a - b);
  const content = columns.map((column) => {
    const at = { row, column };
    const patch = patches.get(column);
    const cell = cells.get(column) ?? blank("c", element.prefix, { r: cellAddress(at), s: styleOfNew(sheet, at) });
    return patch ? cellXml(xml, cell, patch) : xml.slice(cell.start, cell.end);
  });
  const others = element.children.filter(({ name }) => name !== "c").map(({ start, end }) => xml.slice(start, end));
  return rewritten(element, columns.length > cells.size ? { spans: undefined } : {}, [...content, ...others].join(""));
}

/** Where one cell of a shared formula gets a formula of its own, all do: it may be the one that holds the text. */
function withGroupsParted({ cells }: StoredSheet, patches: SheetPatches): SheetPatches {
  const shared = cells.filter(({ formula }) => formula?.group !== undefined);
  const parted = new Set(
    shared.filter((cell) => patches.get(cellKey(cell))?.formula !== undefined).map(({ formula }) => formula?.group),
  );
  if (parted.size === 0) return patches;
  const all = new Map(patches);
  for (const cell of shared.filter(({ formula }) => parted.has(formula?.group))) {
    const patch = patches.get(cellKey(cell));
    if (patch?.formula === undefined) all.set(cellKey(cell), { ...patch, formula: cell.formula?.text });
  }
  return all;
}

function grownDimension({ xml }: StoredSheet, patches: SheetPatches): Span[] {
  const dimension = child(xml, "dimension");
  const old = parseArea(dimension?.attributes.ref ?? "");
  if (!dimension || !old) return [];
  const corner = { row: old.row + old.rows - 1, column: old.column + old.columns - 1 };
  const ref = areaAddress(boundsOf([old, corner, ...[...patches.keys()].map(positionOf)])!);
  return ref === areaAddress(old) ? [] : [replacing(dimension, rewritten(dimension, { ref }, ""))];
}

/** `around` are changes outside the cells. */
export function patchSheet(xml: string, sheet: StoredSheet, patches: SheetPatches, around: Span[]): string {
  const byRow = new Map<number, Map<number, CellPatch>>();
  for (const [key, patch] of withGroupsParted(sheet, patches)) {
    const { row, column } = positionOf(key);
    byRow.set(row, (byRow.get(row) ?? new Map()).set(column, patch));
  }
  const data = child(sheet.xml, "sheetData")!;
  const missing = [...byRow.keys()].filter((row) => !sheet.rows.has(row)).sort((a, b) => b - a);
  const newRowsBefore = (limit: number): string => {
    let rows = "";
    while (missing.length > 0 && missing[missing.length - 1] < limit) {
      const row = missing.pop()!;
      rows += rowXml(xml, sheet, blank("row", data.prefix, { r: String(row + 1) }), row, byRow.get(row)!);
    }
    return rows;
  };

  const rows: string[] = [];
  let row = -1;
  const take = (element: Element): void => {
    row = rowIndex(element, row);
    const own = byRow.get(row);
    rows.push(newRowsBefore(row), own ? rowXml(xml, sheet, element, row, own) : xml.slice(element.start, element.end));
  };
  parseXml(xml, sheet.path, { within: "sheetData", take });
  const content = rows.join("") + newRowsBefore(Infinity);
  return applySpans(xml, [...around, ...grownDimension(sheet, patches), replacing(data, rewritten(data, {}, content))]);
}
