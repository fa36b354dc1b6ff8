import { areaAddress, cellAddress, type Area } from "../../sheet/address";
import type { ConditionalFormat, Style } from "../../sheet/spec";
import { group, pageBreak, subheading, together, type Block } from "../kit";
import type { Page } from "../kit/page";
import { COLOURS, STYLES } from "../kit/styles";
import { bare, nameOnly, stride } from "./beside";
import { STAKES_ACROSS, upTo, type Shape } from "./shape";
import { mapShelf, slotCount, type Axis } from "./slots";

/** One of the figures that a map shows at each stake. */
export interface MapLine {
  /** Formulas know its grid by this name. */
  name: string;
  title: string;
  /** A bare template for the figure at every place on the map. */
  formula: string;
  style: Style;
}

export interface StakeMap {
  title: string;
  lines: MapLine[];
  /** Stands under the title of every sheet, since they are handed out singly. */
  heading?: Block;
  /** Rows of stakes to a page. */
  rowsDown: number;
  /** A conditional format for a sheet of the map, given the address of its first cell. */
  highlight?: (first: string) => Omit<ConditionalFormat, "area">;
}

const LINE_HEIGHT_PX = 14;
const LABEL: Style = { sizePt: 8, align: "center", fill: COLOURS.band };
const BENCH_LINE_FILL = "#E4E4E4";
const RULE = STYLES.box.borders.top;

/** The slots in runs of nearly equal length, none over `most`. */
function runs(count: number, most: number): number[][] {
  const length = Math.ceil(count / Math.ceil(count / most));
  return upTo(Math.ceil(count / length)).map((run) => upTo(count).slice((run - 1) * length, run * length));
}

function stakeLabel(axis: Axis, slot: number): string {
  return `IF({${axis}_bench_${slot}}=0,"",{${axis}_stake_${slot}})`;
}

function benchLabel(axis: Axis, slot: number): string {
  return `IF({${axis}_shared_${slot}}=0,"","bench "&{${axis}_bench_${slot}})`;
}

function writeColumnLabels(page: Page, across: number[]): void {
  for (const label of [stakeLabel, benchLabel]) {
    page.setHeight(page.row, LINE_HEIGHT_PX);
    page.put({ row: page.row, column: 0 }, { style: LABEL });
    across.forEach((slot, index) =>
      page.put({ row: page.row, column: index + 1 }, { formula: bare(page, label("column", slot)), style: LABEL }),
    );
    page.row += 1;
  }
}

/** Lays each line's grid beside the form, one under another, and gives the area that holds them all. */
export function layLines(page: Page, shape: Shape, lines: Omit<MapLine, "style">[]): Area {
  const [rows, columns] = [slotCount(shape, "row"), slotCount(shape, "column")];
  const take = mapShelf(page, shape);
  const [first] = lines.map(({ name, title, formula }) => {
    const start = take(title, rows);
    page.put(start, { formula: bare(page, formula) });
    nameOnly(page, name, { ...start, rows, columns });
    return start;
  });
  return { ...first, rows: (lines.length - 1) * stride(rows) + rows, columns };
}

/** One formula fills a sheet of the map. It deals the lines' grids out a row at a time. */
function sheetFormula(shape: Shape, grids: Area, lines: number, area: Area, [down, across]: number[][]): string {
  const labels = { ...area, column: 0, columns: 1 };
  const heads = { ...area, row: area.row - 1, rows: 1 };
  const index = `(ROW(${areaAddress(labels)})-ROW(${cellAddress(labels)}))`;
  const row = `MOD(${index},${lines})*${stride(slotCount(shape, "row"))}+INT(${index}/${lines})+${down[0]}`;
  const column = `COLUMN(${areaAddress(heads)})-COLUMN(${cellAddress(heads)})+${across[0]}`;
  return `INDEX(${areaAddress(grids)},${row},${column})`;
}

/** A row of stakes: its label, and its cells. `formula` goes in the first of them. */
function writeStakes(page: Page, lines: MapLine[], slot: number, columns: number, formula: string | undefined): void {
  const labels = lines.length === 1 ? [stakeLabel] : [undefined, stakeLabel, benchLabel];
  page.together.push({ first: page.row, last: page.row + lines.length - 1 });
  lines.forEach(({ style }, index) => {
    const { row } = page;
    const ends = { top: lines.length === 1 ? RULE : undefined, bottom: index === lines.length - 1 ? RULE : undefined };
    const label = labels[index];
    page.setHeight(row, LINE_HEIGHT_PX);
    page.put(
      { row, column: 0 },
      {
        formula: label && bare(page, label("row", slot)),
        style: { ...LABEL, borders: ends },
      },
    );
    const cellStyle = { ...style, borders: { ...ends, left: RULE, right: RULE } };
    for (const column of upTo(columns)) {
      const own = formula && index === 0 && column === 1 ? (): string => formula : undefined;
      page.put({ row, column }, { formula: own, style: cellStyle });
    }
    page.row += 1;
  });
}

function shadeBenchLines(page: Page, area: Area, lines: number, [down, across]: number[][]): void {
  const [first, corner] = [cellAddress(area), cellAddress(area, true)];
  const shared = (axis: Axis, index: string): string =>
    `INDEX(${areaAddress(page.field(`${axis}_shared`).area, true)},1,${index})`;
  const row = shared("row", `INT((ROW(${first})-ROW(${corner}))/${lines})+${down[0]}`);
  const column = shared("column", `COLUMN(${first})-COLUMN(${corner})+${across[0]}`);
  page.conditionalFormats.push({ area, formula: `=${row}+${column}>0`, style: { fill: BENCH_LINE_FILL } });
}

/** The stakes as they lie in the field, in as many sheets as it takes to keep each one page wide. */
export function stakeMap(shape: Shape, { title, heading = group(), lines, rowsDown, highlight }: StakeMap): Block {
  const sheets = runs(slotCount(shape, "row"), rowsDown).flatMap((down) =>
    runs(slotCount(shape, "column"), STAKES_ACROSS).map((across) => [down, across]),
  );
  return (page) => {
    const grids = layLines(page, shape, lines);
    const body =
      ([down, across]: number[][]): Block =>
      () => {
        writeColumnLabels(page, across);
        const area = { row: page.row, column: 1, rows: down.length * lines.length, columns: across.length };
        const formula = sheetFormula(shape, grids, lines.length, area, [down, across]);
        for (const slot of down) writeStakes(page, lines, slot, across.length, slot === down[0] ? formula : undefined);
        if (highlight) page.conditionalFormats.push({ area, ...highlight(cellAddress(area)) });
        shadeBenchLines(page, area, lines.length, [down, across]);
      };
    sheets.forEach((sheet, index) => {
      const caption = sheets.length === 1 ? title : `${title}, sheet ${index + 1} of ${sheets.length}`;
      if (index > 0 && lines.length > 1) pageBreak()(page);
      together(subheading(caption), heading, body(sheet))(page);
    });
  };
}
