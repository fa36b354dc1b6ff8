import type { Value } from "../../sheet/spec";
import { placeResult, type Result } from "./computed";
import { placeInput, type Entry, type Input } from "./entry";
import type { Block, Page, Place } from "./page";
import { STYLES } from "./styles";

/** Keeps words off the border of the cell beside them. */
const PAD = "\u00a0";

interface Line {
  /** A few words after the unit: the equation, or the usual figure. */
  remark?: string;
  /** Columns that the figure takes, reaching to the right. */
  span?: number;
}

/** Writes a line's label and unit, and gives the place between them. */
function frame(page: Page, line: Line & { label: string; unit?: string }, end: number = page.columns): Place {
  const { row, valueColumn } = page;
  const after = valueColumn + (line.span ?? 1);
  const words = [line.unit, line.remark && `(${line.remark})`].filter(Boolean).join("  ");
  page.text({ row, column: 0, columns: valueColumn }, line.label);
  if (words) page.text({ row, column: after, columns: end - after }, PAD + words, STYLES.note);
  page.row += 1;
  return { row, column: valueColumn, columns: line.span };
}

export function input(line: Input & Line): Block {
  return (page) => placeInput(page, frame(page, line), line);
}

export function result(line: Result & Line): Block {
  return (page) => placeResult(page, frame(page, line), line);
}

/** A computed table or chart reading, and beside it a cell named `<name>_typed` whose figure overrides it. */
export function reading(line: Result & Pick<Entry, "range" | "whole" | "hint"> & { example?: Value }): Block {
  return (page) => {
    const name = `${line.name}_typed`;
    const last = page.columns - 1;
    const place = frame(page, line, last - 1);
    const hint = line.hint ?? "Leave it blank to use the computed figure.";
    placeResult(page, place, { ...line, override: name });
    page.text({ row: place.row, column: last - 1 }, `or type:${PAD}`, { ...STYLES.note, align: "right" });
    placeInput(page, { row: place.row, column: last }, { ...line, name, hint, style: undefined });
  };
}

/** Columns for the label, then for the figure. With 0 for the label, it is left out. */
type Spans = { spans: [label: number, figure: number] };

/** Inputs, results and fixed words side by side in one row, from the left. Units follow the labels. */
export function fields(...parts: ((Input & Spans) | (Result & Spans) | { text: string; span: number })[]): Block {
  return (page) => {
    const { row } = page;
    let column = 0;
    for (const part of parts) {
      const style = { ...STYLES.label, align: column === 0 ? "left" : "right" } as const;
      if ("text" in part) {
        page.text({ row, column, columns: part.span }, part.text);
        column += part.span;
        continue;
      }
      const [labelSpan, columns] = part.spans;
      const label = part.unit ? `${part.label} (${part.unit})` : part.label;
      if (labelSpan > 0) page.text({ row, column, columns: labelSpan }, column === 0 ? label : label + PAD, style);
      const place = { row, column: column + labelSpan, columns };
      if ("formula" in part) placeResult(page, place, part);
      else placeInput(page, place, part);
      column += labelSpan + columns;
    }
    page.row += 1;
  };
}
