import { areaAddress, cellAddress, type Area, type Position } from "../../sheet/address";
import type { Style, Value } from "../../sheet/spec";
import { placeComputed, type Computed } from "./computed";
import { entryField, entryStyle, validate, type Entry } from "./entry";
import type { Field } from "./field";
import { sayIf } from "./messages";
import type { Block, Page } from "./page";
import { gap } from "./prose";
import { STYLES } from "./styles";

interface Heading {
  name: string;
  label: string;
  unit?: string;
  /** The paper sheet's number for the column. */
  number?: string | number;
  /** Neighbouring columns with the same group share a heading above their own. */
  group?: string;
  /** The form's columns that it takes. One that calls the add-in takes 1. */
  span?: number;
}

export interface InputColumn extends Heading, Entry {
  example?: readonly Value[];
  /** Filled in on the blank form too. */
  preset?: readonly Value[];
  /** Whether a row is whole without it. */
  optional?: boolean;
}

export interface ComputedColumn extends Heading, Omit<Computed, "formula"> {
  /** One template for every row, or one for each, by its index from 0. */
  formula: string | ((index: number) => string);
}

export interface FixedColumn extends Heading {
  values: readonly Value[];
  style?: Style;
}

export type Column = InputColumn | ComputedColumn | FixedColumn;

export interface Table {
  /** For messages: "Profile". */
  title: string;
  rows: number;
  columns: Column[];
  /** The form's column where it starts. */
  from?: number;
  rowHeightPx?: number;
}

interface Placed<C extends Column = Column> {
  column: C;
  /** Its cells, less those merged into them. */
  area: Area;
}

function isInput(placed: Placed): placed is Placed<InputColumn> {
  return !("formula" in placed.column) && !("values" in placed.column);
}

function writeHeader(page: Page, columns: Column[], starts: number[]): void {
  const place = (first: number, end: number): Position & { columns: number } => ({
    row: page.row,
    column: starts[first],
    columns: starts[end] - starts[first],
  });
  if (columns.some(({ group }) => group)) {
    for (let first = 0, end = 1; first < columns.length; first = end, end += 1) {
      while (end < columns.length && columns[end].group === columns[first].group) end += 1;
      page.text(place(first, end), columns[first].group ?? "", STYLES.header);
    }
    page.row += 1;
  }
  columns.forEach(({ label, unit, number }, index) => {
    const lines = [number === undefined ? "" : `(${number})`, label, unit ? `(${unit})` : ""];
    page.text(place(index, index + 1), lines.filter(Boolean).join("\n"), STYLES.header);
  });
  page.row += 1;
}

/** Counts, beside the form, the rows that are begun but lack something, and says so. Totals wait for those rows. */
function countIncomplete(page: Page, title: string, inputs: Placed<InputColumn>[]): Position | undefined {
  const own = inputs.filter(({ column }) => !column.preset);
  const needed = inputs.filter(({ column }) => !column.optional);
  if (own.length === 0 || needed.length === 0 || inputs.length < 2) return undefined;
  // The 0 makes a number of a lone comparison: FALSE itself is greater than any number.
  const any = (columns: Placed[], test: string): string =>
    `(0+${columns.map(({ area }) => `(${areaAddress(area)}${test})`).join("+")}>0)`;
  const count = page.aside(`${title}: half-filled rows`, 1);
  page.put(count, { formula: () => `SUMPRODUCT(${any(own, '<>""')}*${any(needed, '=""')})` });
  const labels = needed.map(({ column }) => `"${column.label.replace(/\s+/g, " ")}"`).join(", ");
  const sentence = `${title} has a half-filled row. Each row needs ${labels}.`;
  page.message(needed[0].area.row, () => sayIf(`${cellAddress(count)}>0`, sentence));
  return count;
}

function writeCell(page: Page, { column, area }: Placed, index: number): void {
  const place = { row: area.row + index, column: area.column, rows: 1, columns: column.span ?? 1 };
  if ("formula" in column) {
    const formula = typeof column.formula === "string" ? column.formula : column.formula(index);
    placeComputed(page, place, { ...column, formula }, index);
  } else if ("values" in column) {
    const value = column.values[index];
    const style: Style = { ...STYLES.box, align: "center", ...column.style };
    if (typeof value === "string") page.text(place, value, { ...style, wrap: true });
    else page.put(place, { value, style });
  } else {
    const value = (page.example ? column.example?.[index] : undefined) ?? column.preset?.[index];
    page.put(place, { value, style: entryStyle(column) });
  }
}

function fieldOf(placed: Placed): Field {
  if (isInput(placed)) return entryField(placed.column, placed.area);
  const { column, area } = placed;
  const heading = { area, label: column.label, unit: column.unit };
  if (!("formula" in column)) return { ...heading, fixed: true };
  const { format, key, when, override } = column;
  const formula = typeof column.formula === "string" ? column.formula : column.formula(area.rows - 1);
  return { ...heading, format, key, when, override, formula };
}

/** Refuses whatever stands in `beyond`, the cells just past a table or grid of inputs, where a long paste ends up. */
export function keepClear(page: Page, beyond: Area, title: string, messageRow: number): void {
  const sentence = `${title} is full, and an entry just past its end is not counted. Clear it, or add rows with Rebuild.`;
  page.refusal(messageRow, () => sayIf(`COUNTA(${areaAddress(beyond)})>0`, sentence));
}

/** Rows of inputs and results. Each column is named, and its formula is written once for all its rows. */
export function table({ title, rows, columns, from = 0, rowHeightPx }: Table): Block {
  return (page) => {
    const first = page.row;
    const starts = [from];
    for (const { span = 1 } of columns) starts.push(starts[starts.length - 1] + span);
    writeHeader(page, columns, starts);
    const placed = columns.map((column, index): Placed => ({
      column,
      area: { row: page.row, column: starts[index], rows, columns: 1 },
    }));
    const inputs = placed.filter(isInput);
    for (const { column, area } of inputs) {
      if (page.example && (column.example?.length ?? 0) > rows)
        throw new Error(`The example of "${column.name}" has too many rows.`);
      validate(page, area, column);
    }
    const incomplete = countIncomplete(page, title, inputs);
    for (const each of placed) page.define(each.column.name, { ...fieldOf(each), table: title, incomplete });
    const body = { first: page.row, last: page.row + rows - 1 };
    page.tables.push({ title, header: { first, last: page.row - 1 }, body, columns: columns.map(({ name }) => name) });
    for (let index = 0; index < rows; index += 1) {
      if (rowHeightPx) page.setHeight(page.row, rowHeightPx);
      if (!page.isSketch) for (const each of placed) writeCell(page, each, index);
      page.row += 1;
    }
    page.together.push({ first, last: page.row - 1 }, { first, last: Math.min(first + 3, page.row - 1) });
    if (inputs.length === 0) return;
    keepClear(page, { row: page.row, column: from, rows: 1, columns: starts[columns.length] - from }, title, body.last);
    gap()(page);
  };
}
