import { areaAddress, cellAddress, type Area } from "../../sheet/address";
import type { ConditionalFormat, Style } from "../../sheet/spec";
import { group, subheading, together, type Block } from "../kit";
import type { Page } from "../kit/page";
import { COLOURS, STYLES } from "../kit/styles";
import { bare } from "./beside";
import { STAKES_ACROSS, upTo, type Shape } from "./shape";
import { slotCount, type Axis } from "./slots";
import { stride } from "./surfaces";

/** One of the figures that a map shows at each stake. */
export interface MapLine {
  style: Style;
  /** A template for a row of stakes. `at("design")` gives that row of a kind of grid. */
  formula: (at: (kind: string) => string) => string;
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
const LABEL: Style = { sizePt: 8, bold: true, align: "center", fill: COLOURS.band };
const BENCH_LABEL: Style = { ...LABEL, sizePt: 7, bold: false };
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
  for (const [label, style] of [[stakeLabel, LABEL] as const, [benchLabel, BENCH_LABEL] as const]) {
    page.setHeight(page.row, LINE_HEIGHT_PX);
    page.put({ row: page.row, column: 0 }, { style });
    across.forEach((slot, index) =>
      page.put({ row: page.row, column: index + 1 }, { formula: bare(page, label("column", slot)), style }),
    );
    page.row += 1;
  }
}

/** Each line of a row of stakes is one formula, which spills across the page. */
function writeStakes(page: Page, shape: Shape, lines: MapLine[], slot: number, across: number[]): void {
  const [benches, stakes] = ["bench", "stake"].map(
    (part) => `{column_${part}_${across[0]}}:{column_${part}_${across.at(-1)}}`,
  );
  // One of the two benches is always 1, so their product is the stake's.
  const bench = `{row_bench_${slot}}*${benches}`;
  const at = (kind: string): string =>
    `INDEX({all_${kind}},ABS(${bench}-1)*${stride(shape)}+{row_stake_${slot}},${stakes})`;
  const labels = lines.length === 1 ? [stakeLabel] : [undefined, stakeLabel, benchLabel];
  page.together.push({ first: page.row, last: page.row + lines.length - 1 });
  lines.forEach(({ style, formula }, index) => {
    const { row } = page;
    const ends = { top: index === 0 ? RULE : undefined, bottom: index === lines.length - 1 ? RULE : undefined };
    const label = labels[index];
    page.setHeight(row, LINE_HEIGHT_PX);
    page.put(
      { row, column: 0 },
      {
        formula: label && bare(page, label("row", slot)),
        style: { ...(label === benchLabel ? BENCH_LABEL : LABEL), borders: ends },
      },
    );
    const cellStyle = { ...style, borders: { ...ends, left: RULE, right: RULE } };
    for (const column of upTo(across.length))
      page.put(
        { row, column },
        { formula: column === 1 ? bare(page, `IF(${bench}=0,"",${formula(at)})`) : undefined, style: cellStyle },
      );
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
  return group(
    ...sheets.map(([down, across], index) =>
      together(
        subheading(sheets.length === 1 ? title : `${title}, sheet ${index + 1} of ${sheets.length}`),
        heading,
        (page) => {
          writeColumnLabels(page, across);
          const area = { row: page.row, column: 1, rows: down.length * lines.length, columns: across.length };
          for (const slot of down) writeStakes(page, shape, lines, slot, across);
          if (highlight) page.conditionalFormats.push({ area, ...highlight(cellAddress(area)) });
          shadeBenchLines(page, area, lines.length, [down, across]);
        },
      ),
    ),
  );
}
