import { cellArea } from "../../sheet/address";
import { FORM_MARK_NAME, writeFormMark } from "../../sheet/conventions";
import type { PrintSetup, SheetSpec } from "../../sheet/spec";
import { writeMessages } from "./messages";
import { Page, type Block } from "./page";
import { breakRows, pageHeightPx } from "./pagination";
import { STYLES } from "./styles";

export interface Form {
  /** As `headgate new` takes it. */
  id: string;
  /** Rises when a named cell changes its meaning. */
  version: number;
  title: string;
  /** The paper sheet that it follows. */
  paper: string;
  /** One sentence for the pane. */
  description: string;
  build: (options: { example: boolean }) => SheetSpec;
}

export interface Layout extends Omit<Form, "build"> {
  /** At most 31 characters. */
  sheetName: string;
  /** Ten of 72 px fill a portrait page; a landscape one holds 960 px. A wider form shrinks to fit. */
  columnWidthsPx?: readonly number[];
  /** Where one-line inputs and results stand: the fourth column from the right, unless given. */
  valueColumn?: number;
  orientation?: PrintSetup["orientation"];
  /** For a map too large to read on one. */
  pagesWide?: number;
  blocks: Block[];
}

const USUAL_COLUMNS = new Array<number>(10).fill(72);
const MARK_WIDTH_PX = 120;

/** The title, the paper sheet and the form's mark. */
function writeTitle(page: Page, layout: Layout): void {
  const { columns } = page;
  let column = columns - 1;
  while (page.widthPx({ column, columns: columns - column }) < MARK_WIDTH_PX) column -= 1;
  page.text({ row: 0, column: 0, columns }, layout.title, STYLES.title);
  page.text({ row: 1, column: 0, columns: column }, `Follows ${layout.paper}. Not a USDA product.`, STYLES.note);
  const mark = { row: 1, column, columns: columns - column };
  page.text(mark, writeFormMark(layout), { ...STYLES.note, align: "right" });
  page.define(FORM_MARK_NAME, { area: cellArea(mark) });
  page.row = 2;
}

function layOut(layout: Layout, example: boolean): SheetSpec {
  const { columnWidthsPx = USUAL_COLUMNS, orientation = "portrait", pagesWide = 1 } = layout;
  const page = new Page(example, columnWidthsPx, layout.valueColumn ?? columnWidthsPx.length - 4);
  writeTitle(page, layout);
  const status = { row: page.row, column: 0 };
  page.row += 1;
  for (const block of layout.blocks) block(page);
  writeMessages(page, status);

  const area = { row: 0, column: 0, rows: page.row, columns: page.columns };
  const heights = Array.from({ length: area.rows }, (_, row) => page.heightPx(row));
  const pagePx = pageHeightPx(orientation, page.widthPx(area) / pagesWide);
  const print: PrintSetup = {
    area,
    orientation,
    pagesWide,
    breakRows: breakRows(heights, pagePx, page.breaks, page.together),
    footer: `Headgate: ${layout.title}`,
  };
  return { name: layout.sheetName, ...page.toSheet(), print };
}

export function defineForm(layout: Layout): Form {
  const { id, version, title, paper, description } = layout;
  return { id, version, title, paper, description, build: ({ example }) => layOut(layout, example) };
}
