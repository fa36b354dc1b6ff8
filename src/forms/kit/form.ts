import { cellArea } from "../../sheet/address";
import { FORM_MARK_NAME, writeFormMark } from "../../sheet/conventions";
import type { PrintSetup, SheetSpec } from "../../sheet/spec";
import { withEntries, type Entries } from "./entries";
import type { DeclaredField, DeclaredTable, Part } from "./field";
import { reserveGuards, writeGuards } from "./guards";
import { writeLacks } from "./lacks";
import { writeMaterials } from "./materials";
import { writeMessages } from "./messages";
import { Page, type Block } from "./page";
import { breakRows, headerToRepeat, pageHeightPx } from "./pagination";
import { reserveStatus, writeStatus } from "./status";
import { STYLES } from "./styles";

/** A count that is chosen when the form is laid out, such as a table's rows. */
export interface Size {
  /** What is counted: "Stations". */
  label: string;
  usual: number;
  least: number;
  most: number;
}

export type Sizes<Key extends string = string> = Record<Key, number>;

export interface BuildOptions {
  example: boolean;
  /** One that is left out is the usual. */
  sizes?: Sizes;
  entries?: Entries;
}

/** A form as it is laid out, with what each of its cells is for. */
export interface Declaration {
  spec: SheetSpec;
  fields: DeclaredField[];
  tables: DeclaredTable[];
  parts: Part[];
}

interface Identity {
  /** As `headgate new` takes it. */
  id: string;
  /** Rises whenever a released form's cells or formulas change. */
  version: number;
  title: string;
  /** At most 31 characters. */
  sheetName: string;
  /** The paper sheet that it follows. */
  paper: string;
  /** One sentence for the pane. */
  description: string;
}

export interface Form extends Identity {
  sizes: Record<string, Size>;
  /** Today's name for each cell that an earlier layout named otherwise. */
  formerNames: Record<string, string>;
  declare: (options: BuildOptions) => Declaration;
  /** The blank form's inputs. Many times quicker than `declare`, as it writes no cell. */
  inputs: (sizes?: Sizes) => DeclaredField[];
  build: (options: BuildOptions) => SheetSpec;
}

export interface Layout<Key extends string = string> extends Identity {
  sizes?: Record<Key, Size>;
  formerNames?: Record<string, string>;
  /** Ten of 72 px fill a portrait page; a landscape one holds 960 px. A wider form shrinks to fit. */
  columnWidthsPx?: readonly number[];
  /** Where one-line inputs and results stand: the fourth column from the right, unless given. */
  valueColumn?: number;
  orientation?: PrintSetup["orientation"];
  /** For a map too large to read on one. */
  pagesWide?: number;
  blocks: Block[] | ((sizes: Sizes<Key>) => Block[]);
}

const USUAL_COLUMNS = new Array<number>(10).fill(72);
const MARK_WIDTH_PX = 120;

/** The title, the paper sheet and the form's mark. */
function writeTitle(page: Page, layout: Identity): void {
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

function chosenSizes({ title, sizes = {} }: Layout, asked: Sizes): Sizes {
  return Object.fromEntries(
    Object.entries(sizes).map(([key, { label, usual, least, most }]) => {
      const size = asked[key] ?? usual;
      if (Number.isInteger(size) && size >= least && size <= most) return [key, size];
      throw new Error(`${label}: ${title} takes a whole number from ${least} to ${most}, not ${size}.`);
    }),
  );
}

function printSetup(page: Page, { title, orientation = "portrait", pagesWide = 1 }: Layout): PrintSetup {
  const area = { row: 0, column: 0, rows: page.row, columns: page.columns };
  const heights = Array.from({ length: area.rows }, (_, row) => page.heightPx(row));
  const pagePx = pageHeightPx(orientation, page.widthPx(area) / pagesWide);
  const titleRows = headerToRepeat(page.tables, breakRows(heights, pagePx, page.breaks, page.together), ({ columns }) =>
    columns.map((name) => page.field(name).label).join(),
  );
  return {
    area,
    orientation,
    pagesWide,
    breakRows: breakRows(heights, pagePx, page.breaks, page.together, titleRows),
    ...(titleRows && { titleRows }),
    footer: `Headgate: ${title}`,
  };
}

function placeBlocks(layout: Layout, { example, sizes = {} }: BuildOptions, isSketch: boolean = false): Page {
  const { columnWidthsPx = USUAL_COLUMNS, blocks } = layout;
  const page = new Page(example, columnWidthsPx, layout.valueColumn ?? columnWidthsPx.length - 4, isSketch);
  writeTitle(page, layout);
  reserveStatus(page);
  for (const block of Array.isArray(blocks) ? blocks : blocks(chosenSizes(layout, sizes))) block(page);
  page.section = undefined;
  return page;
}

function layOut(layout: Layout, { entries, ...options }: BuildOptions): Declaration {
  const page = placeBlocks(layout, options);
  writeMaterials(page);
  reserveGuards(page);
  writeMessages(page);
  writeLacks(page);
  writeGuards(page);
  writeStatus(page);

  const spec = { name: layout.sheetName, ...page.toSheet(), print: printSetup(page, layout) };
  const fields = [...page.fields.values()];
  return { spec: entries ? withEntries(spec, fields, entries) : spec, fields, tables: page.tables, parts: page.parts };
}

export function defineForm<Key extends string = never>(layout: Layout<Key>): Form {
  const { id, version, title, sheetName, paper, description, sizes = {}, formerNames = {} } = layout;
  const declare = (options: BuildOptions): Declaration => layOut(layout as Layout, options);
  const build = (options: BuildOptions): SheetSpec => declare(options).spec;
  const inputs = (chosen?: Sizes): DeclaredField[] =>
    [...placeBlocks(layout as Layout, { example: false, sizes: chosen }, true).fields.values()].filter(
      ({ role }) => role === "input",
    );
  return { id, version, title, sheetName, paper, description, sizes, formerNames, declare, inputs, build };
}
