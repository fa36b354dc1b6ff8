/** A cell's place on a sheet, counted from 0. */
export interface Position {
  row: number;
  column: number;
}

/** A rectangle of cells, from its top-left corner. */
export interface Area extends Position {
  rows: number;
  columns: number;
}

const LETTERS = 26;
const CODE_OF_A = "A".charCodeAt(0);
const CODE_OF_0 = "0".charCodeAt(0);
/** These bits of a letter's code, in either case. */
const PLACE_IN_ALPHABET = 31;

export function columnLetters(column: number): string {
  const last = String.fromCharCode(CODE_OF_A + (column % LETTERS));
  return column < LETTERS ? last : columnLetters(Math.floor(column / LETTERS) - 1) + last;
}

/** `B3`, or `$B$3` when absolute. */
export function cellAddress({ row, column }: Position, absolute: boolean = false): string {
  const mark = absolute ? "$" : "";
  return `${mark}${columnLetters(column)}${mark}${row + 1}`;
}

/** `B3:D9`, or `B3` for an area of one cell. */
export function areaAddress(area: Area, absolute: boolean = false): string {
  const first = cellAddress(area, absolute);
  if (area.rows === 1 && area.columns === 1) return first;
  return `${first}:${cellAddress({ row: area.row + area.rows - 1, column: area.column + area.columns - 1 }, absolute)}`;
}

export function cellArea({ row, column }: Position): Area {
  return { row, column, rows: 1, columns: 1 };
}

export function contains(area: Area, { row, column }: Position): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}

/** Reads `B3` or `$B$3`; undefined for anything else. */
export function parseCell(address: string): Position | undefined {
  if (!/^\$?[A-Z]{1,3}\$?[1-9]\d*$/i.test(address)) return undefined;
  let row = 0;
  let column = 0;
  for (let at = 0; at < address.length; at += 1) {
    const code = address.charCodeAt(at);
    if (code >= CODE_OF_A) column = column * LETTERS + (code & PLACE_IN_ALPHABET);
    else if (code >= CODE_OF_0) row = row * 10 + code - CODE_OF_0;
  }
  return { row: row - 1, column: column - 1 };
}

/** Reads `B3` or `B3:D9`; undefined for anything else. */
export function parseArea(address: string): Area | undefined {
  const colon = address.indexOf(":");
  const first = parseCell(colon < 0 ? address : address.slice(0, colon));
  const last = colon < 0 ? first : parseCell(address.slice(colon + 1));
  if (!first || !last) return undefined;
  return {
    row: Math.min(first.row, last.row),
    column: Math.min(first.column, last.column),
    rows: Math.abs(last.row - first.row) + 1,
    columns: Math.abs(last.column - first.column) + 1,
  };
}

/** `'Pump (2)'!B3`. Quotes are always allowed around a sheet's name, so they are always written. */
export function onSheet(sheet: string, address: string): string {
  return `'${sheet.replaceAll("'", "''")}'!${address}`;
}

/** The reverse of `onSheet`; also reads an unquoted sheet name, or none. */
export function splitSheet(reference: string): { sheet: string | undefined; address: string } {
  const mark = reference.lastIndexOf("!");
  if (mark < 0) return { sheet: undefined, address: reference };
  const sheet = reference.slice(0, mark);
  const quoted = /^'(.*)'$/s.exec(sheet);
  return { sheet: quoted ? quoted[1].replaceAll("''", "'") : sheet, address: reference.slice(mark + 1) };
}
