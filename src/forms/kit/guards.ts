/** Workings by which the sheet itself, with no pane open, finds a cell that is typed over or moved. */
import { areaAddress, cellAddress, cellArea, contains, parseArea, type Area, type Position } from "../../sheet/address";
import { DAMAGE_NAME, STATUS_NAME } from "../../sheet/conventions";
import { rectangles } from "../../sheet/rectangles";
import type { DeclaredField } from "./field";
import type { Page } from "./page";
import { outsideStrings, quoted, reference } from "./template";

/** The working that words damage to the checks themselves. Only the line under the title can read it. */
export const CHECKS_DAMAGED = "checks_damaged";

const MEND = "Undo that, or choose Rebuild in the pane.";
const TYPED_OVER = `a computed cell, on the form or beside it, has been typed over. ${MEND}`;
const MOVED = `an input has been cut, moved or deleted, or rows have been added by hand. ${MEND}`;

type Reader = Position & { reads: Area[] };

function readers(page: Page): Reader[] {
  const areas = new Map<string, Area | undefined>();
  const areaOf = (word: string): Area | undefined => {
    if (!areas.has(word)) areas.set(word, page.fields.get(word)?.area ?? parseArea(word));
    return areas.get(word);
  };
  return page.formulas().map(({ row, column, formula }) => {
    const words = new Set(outsideStrings(formula).match(/[\w$:.]+/g));
    return { row, column, reads: Array.from(words, areaOf).filter((area) => area !== undefined) };
  });
}

/** The cells that depend, however indirectly, on `source`. A guard that `source` reads must leave them out. */
function dependents(cells: Reader[], source: Position): Set<Reader> {
  const found = new Set<Reader>();
  for (let latest = [source]; latest.length > 0;) {
    const sources = latest;
    const next = cells.filter(
      (cell) => !found.has(cell) && cell.reads.some((area) => sources.some((each) => contains(area, each))),
    );
    for (const cell of next) found.add(cell);
    latest = next;
  }
  return found;
}

/** Gives the last row of the area that has lost a formula, or 0. */
function typedOver(area: Area): string {
  const cells = areaAddress(area);
  return `SUMPRODUCT(MAX((1-ISFORMULA(${cells}))*ROW(${cells})))`;
}

/** Gives the input's own row unless it stands where it was put, or 0. Cutting a cell takes its name along. */
function moved(input: DeclaredField): string {
  const { row, column, rows, columns } = input.area;
  const cells = reference(input);
  const start = `MIN(ROW(${cellAddress({ row, column: 0 })}))`;
  const place = [`MIN(ROW(${cells}))=${start}`, `MIN(COLUMN(${cells}))=${column + 1}`];
  const size = rows * columns > 1 ? [`ROWS(${cells})=${rows}`, `COLUMNS(${cells})=${columns}`] : [];
  return `IF(IFERROR(AND(${[...place, ...size].join(",")}),FALSE),0,${start})`;
}

/** Places the guards, and gives an expression that words what they find, or else gives `otherwise`. */
function watch(page: Page, heading: string, guards: string[], sentence: string, otherwise: string = '""'): string {
  if (guards.length === 0) return otherwise;
  const top = page.aside(heading, 1);
  guards.forEach((formula, index) => page.put({ ...top, row: top.row + index }, { formula: () => formula }));
  const row = `MAX(${areaAddress({ ...top, rows: guards.length, columns: 1 })})`;
  return `IF(${row}>0,"row "&${row}&${quoted(`: ${sentence}`)},${otherwise})`;
}

/** Names the cells that `writeGuards` fills, so that other formulas can refer to them first. */
export function reserveGuards(page: Page): void {
  const top = page.aside("Damage", 1);
  page.define(DAMAGE_NAME, { area: cellArea(top) });
  page.define(CHECKS_DAMAGED, { area: cellArea({ ...top, row: top.row + 1 }) }, false);
}

/** Guards every formula placed so far, and every input. */
export function writeGuards(page: Page): void {
  const cells = readers(page);
  const damage = page.field(DAMAGE_NAME).area;
  const afterStatus = dependents(cells, page.field(STATUS_NAME).area);
  const afterDamage = dependents(cells, damage);
  const figures = cells.filter((cell) => !afterDamage.has(cell) && !afterStatus.has(cell));
  const checks = [...afterDamage].filter((cell) => !afterStatus.has(cell));
  const inputs = [...page.fields.values()].filter(({ role }) => role === "input");

  const inFigures = watch(page, "Rows typed over", rectangles(figures).map(typedOver), TYPED_OVER);
  const inInputs = watch(page, "Rows of moved inputs", inputs.map(moved), MOVED, inFigures);
  const inChecks = watch(page, "Rows of checks typed over", rectangles(checks).map(typedOver), TYPED_OVER);
  const deleted = quoted(`cells of the form have been deleted. ${MEND}`);
  page.put(damage, { formula: () => `IFERROR(${inInputs},${deleted})` });
  page.put(page.field(CHECKS_DAMAGED).area, { formula: () => `IFERROR(${inChecks},${deleted})` });
}
