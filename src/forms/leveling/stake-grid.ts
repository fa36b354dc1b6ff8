import type { Grid } from "../../core/leveling/grid";
import { areaAddress, cellAddress, type Area, type Position } from "../../sheet/address";
import { ELEVATION_ENTRY, note } from "../kit";
import { sayIf } from "../kit/messages";
import type { Block, Page } from "../kit/page";
import { STYLES } from "../kit/styles";
import { quoted } from "../kit/template";
import { figure } from "../../core/figure";
import { bare, ELEVATION_STYLE, figures, nameOnly, shelf } from "./beside";
import { longestLine, STAKES_ACROSS, upTo, type Shape } from "./shape";

export interface StakeGrid {
  /** It also defines `<name>_bad`, `<name>_rows` and `<name>_columns` for formulas. */
  name: string;
  label: string;
  preset?: Grid;
  example?: Grid;
  colour?: string;
  /** Adds a line `<name>_side_<bench>` for the second elevation that each bench line has. */
  twoSided?: boolean;
}

const [LOWEST, HIGHEST] = ELEVATION_ENTRY.range;
const TAKES = `an elevation from ${figure(LOWEST)} to ${figure(HIGHEST)} ft`;
const LABEL = { ...STYLES.header, wrap: false };

/** A grid must be one range, to be pasted into and passed to a function. One too wide for the page goes beside it. */
function room(page: Page, shape: Shape, { label, name }: StakeGrid, rows: number): Position {
  if (longestLine(shape) <= STAKES_ACROSS) {
    const corner = { row: page.row, column: 0 };
    page.together.push({ first: page.row - 1, last: page.row + rows - 1 });
    page.row += rows;
    return corner;
  }
  const take = shelf(page, "Grids to fill in", longestLine(shape) + 1);
  const corner = take(label, rows);
  const first = cellAddress({ row: corner.row + 1, column: corner.column + 1 });
  note(
    `This grid is too large for the page, so it is beside the form, from cell ${first}. To go there, type ${name} in the Name Box.`,
  )(page);
  return corner;
}

function numberAcross(page: Page, corner: Position, count: number): void {
  page.put(corner, { style: LABEL });
  for (const value of upTo(count)) page.put({ ...corner, column: corner.column + value }, { value, style: LABEL });
}

/** Places the cells, and gives an expression that counts the entries that are neither elevations nor "no stake". */
function entryCells(page: Page, name: string, area: Area, { label, colour }: StakeGrid, values?: Grid): string {
  const style = { ...STYLES.entry, ...ELEVATION_STYLE, colour };
  for (let down = 0; down < area.rows; down += 1) {
    for (let right = 0; right < area.columns; right += 1)
      page.put({ row: area.row + down, column: area.column + right }, { value: values?.[down]?.[right], style });
  }
  page.define(name, { area, typed: "number" });
  const hint = `Enter ${TAKES}. A blank or 0 is no stake.`;
  page.validations.push({ area, rule: { kind: "number", min: LOWEST, max: HIGHEST }, title: label, hint });
  const cells = areaAddress(area);
  return `SUMPRODUCT((${cells}<>"")*(${cells}<>"x")*(${cells}<>"-"))-COUNTIFS(${cells},">="&${LOWEST},${cells},"<="&${HIGHEST})`;
}

function sideLines(page: Page, shape: Shape, spec: StakeGrid, corner: Position): string[] {
  numberAcross(page, corner, longestLine(shape));
  return upTo(shape.benches - 1).map((line) => {
    const name = `${spec.name}_side_${line + 1}`;
    const start = { row: corner.row + line, column: corner.column + 1, rows: 1 };
    page.put({ ...corner, row: start.row }, { value: `Line ${line}`, style: LABEL });
    nameOnly(page, `${name}_across`, { ...start, columns: shape.columns });
    nameOnly(page, `${name}_down`, { ...start, columns: shape.rows });
    return entryCells(page, name, { ...start, columns: longestLine(shape) }, spec);
  });
}

/** Elevations to type or paste, one at each stake, under numbered rows and columns. */
export function stakeGrid(shape: Shape, spec: StakeGrid): Block {
  return (page) => {
    const { rows, columns, benches } = shape;
    const { name, label } = spec;
    const messageRow = page.row;
    const corner = room(page, shape, spec, 1 + rows + (spec.twoSided ? 1 + benches : 0));
    const area = { row: corner.row + 1, column: corner.column + 1, rows, columns };
    numberAcross(page, corner, columns);
    for (const value of upTo(rows)) page.put({ ...corner, row: corner.row + value }, { value, style: LABEL });
    nameOnly(page, `${name}_rows`, { ...area, column: corner.column, columns: 1 });
    nameOnly(page, `${name}_columns`, { ...area, row: corner.row, rows: 1 });
    const counts = [entryCells(page, name, area, spec, (page.example ? spec.example : undefined) ?? spec.preset)];
    if (spec.twoSided) {
      const value = "Along each bench line, the side below it or to its right. The grid above holds the other side.";
      page.put({ ...corner, row: area.row + rows }, { value, style: { ...STYLES.note, wrap: false } });
      counts.push(...sideLines(page, shape, spec, { ...corner, row: area.row + rows + 1 }));
    }
    const resized = `OR(ROWS({${name}})<>${rows},COLUMNS({${name}})<>${columns})`;
    figures(page, label, [[`${name}_bad`, "Entries to mend", `IF(${resized},1,${counts.join("+")})`]]);
    const size = quoted(`"${label}" has gained or lost rows or columns. Undo that, or insert a form of another size. `);
    const entry = sayIf(`{${name}_bad}>0`, `"${label}" takes ${TAKES} at each stake, or a blank.`);
    page.message(messageRow, bare(page, `IF(${resized},${size},${entry})`));
  };
}
