import { parseA1Range } from "@borgar/fx/xlsx";
import { columnLetters, parseCell, splitSheet, type Area, type Position } from "../../sheet/address";
import { GRID } from "../measures";
import { onceForEachText } from "./chunks";
import { isCall, isCells, rewrite, type Leaf, type Part } from "./tree";

export interface Cells {
  /** As written: it may be `First:Last`, or `[1]Sheet` in another file. */
  readonly sheet: string | undefined;
  readonly area: Readonly<Area>;
}

const cellsAt = onceForEachText((reference): Cells => {
  const { sheet, address } = splitSheet(reference);
  const { top, left, bottom, right } = parseA1Range(address) ?? {};
  const [row, column] = [top ?? 0, left ?? 0];
  const [lastRow, lastColumn] = [bottom ?? GRID.rows - 1, right ?? GRID.columns - 1];
  return { sheet, area: { row, column, rows: lastRow - row + 1, columns: lastColumn - column + 1 } };
});

/** The cells that a reference names. */
export const cellsOf = ({ value }: Leaf): Cells => cellsAt(value);

/** A file numbers the other workbooks that it refers to: `[1]Sheet1!A1`, `[1]!flow`. */
export function isExternal(part: Part): boolean {
  return !isCall(part) && /^'?\[\d+\]/.test(part.value);
}

/** Text that stays as it is when a formula is copied, or a row or column that moves. */
type Piece = string | ((by: Position) => string);

/** References wrap round the sheet's edge, as those in names do. */
const piecesOfCells = onceForEachText((value): Piece[] => {
  const mark = value.lastIndexOf("!") + 1;
  const moving = (piece: string, index: number): Piece => {
    if (index % 2 === 0 || piece.startsWith("$")) return piece;
    if (/\d/.test(piece)) return (by) => String(((Number(piece) - 1 + by.row + GRID.rows) % GRID.rows) + 1);
    const { column } = parseCell(`${piece}1`)!;
    return (by) => columnLetters((column + by.column + GRID.columns) % GRID.columns);
  };
  return [
    value.slice(0, mark),
    ...value
      .slice(mark)
      .split(/(\$?(?:[A-Z]+|\d+))/i)
      .map(moving),
  ];
});

function joined(pieces: Piece[], by: Position): string {
  return pieces.map((piece) => (typeof piece === "string" ? piece : piece(by))).join("");
}

/** A formula as it reads when copied this far. */
export function shifted(parts: Part[], by: Position): Part[] {
  const moved = (cells: Leaf): Leaf => ({ type: cells.type, value: joined(piecesOfCells(cells.value), by) });
  return rewrite(parts, (siblings) => siblings.map((part) => (isCells(part) ? moved(part) : part)));
}

export type Copier = (by: Position) => string;

/** Gives the text of a formula's copies, for one that has many: each costs only its moving references. */
export function copier(formula: Part[]): Copier {
  const pieces: Piece[] = [];
  const add = (piece: Piece): void => {
    if (typeof piece === "string" && typeof pieces.at(-1) === "string") pieces[pieces.length - 1] += piece;
    else pieces.push(piece);
  };
  const visit = (part: Part): void => {
    if (!isCall(part)) return isCells(part) ? piecesOfCells(part.value).forEach(add) : add(part.value);
    part.args.forEach((arg, index) => {
      add(index === 0 ? `${part.name}(` : ",");
      arg.forEach(visit);
    });
    add(")");
  };
  formula.forEach(visit);
  return (by) => joined(pieces, by);
}
