import type { Place } from "../audit/place";
import type { Area } from "../sheet/address";
import type { Value } from "../sheet/spec";
import { shifted } from "../xlsx/formula/references";
import { printFormula, type Part } from "../xlsx/formula/tree";
import type { StoredFormula } from "../xlsx/read/cells";
import type { StoredBook } from "../xlsx/read/stored-book";
import type { TypedFormulas } from "../xlsx/read/typed-formulas";
import { fillPattern } from "./fill-pattern";
import { FilledColumn, type Reading, type Sample } from "./filled-column";
import { inspect, type Inspection, type Read } from "./inspect";
import { simplified } from "./simplify";

/** A formula of the workbook that is being recalculated. With an `obstacle`, it keeps its saved value. */
export interface Formula extends Place, Reading {
  stored: StoredFormula;
  saved: Value;
  /** The cells that its result covers: as saved, until it is computed. */
  area: Area;
}

const DATA_TABLE = { reason: "data-table", message: "It is a what-if data table." } as const;

const ROW_BELOW = { row: 1, column: 0 };

function parse(book: StoredBook, typed: TypedFormulas, place: Place, stored: StoredFormula): Sample {
  const inspected = (formula: Part[]): Inspection =>
    inspect(formula, book.sheets, typed.findName, place.sheet, stored.area);
  const parts = simplified(typed.ofCell(stored, place.sheet));
  const { reads, roams, callsHeadgate, obstacle } = inspected(parts);
  // Sharing changes the order of calculation, on which an iterated result depends.
  const sharable = (stored.kind === "plain" || stored.kind === "dynamic") && !book.iteration;
  const text = `=${printFormula(parts)}`;
  const reading: Reading = {
    reads,
    roams,
    callsHeadgate,
    obstacle: stored.kind === "table" ? DATA_TABLE : obstacle,
    text: () => text,
    fillPattern: sharable ? fillPattern(parts, place, typed.findName) : undefined,
  };
  const readsBelow = (): Read[] | undefined => {
    const below = shifted(parts, ROW_BELOW);
    return fillPattern(below, place, typed.findName) === undefined ? undefined : inspected(below).reads;
  };
  return { stored, reading, parts, readsBelow };
}

export function formulasOf(book: StoredBook, typed: TypedFormulas): Formula[] {
  const formulas: Formula[] = [];
  for (const { name: sheet, cells } of book.sheets) {
    const columns: FilledColumn[] = [];
    for (const { row, column, value: saved, formula: stored } of cells) {
      if (!stored) continue;
      const { reads, roams, callsHeadgate, obstacle, text, fillPattern } = (columns[column] ??=
        new FilledColumn()).read(stored, () => parse(book, typed, { sheet, row, column }, stored));
      const { area } = stored;
      formulas.push({
        sheet,
        row,
        column,
        stored,
        saved,
        area,
        reads,
        roams,
        callsHeadgate,
        obstacle,
        text,
        fillPattern,
      });
    }
  }
  return formulas;
}
