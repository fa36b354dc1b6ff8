import type { Area, Position } from "../../sheet/address";
import { CHECK_NAME_PREFIX } from "../../sheet/conventions";
import { readsAsAddress } from "../../sheet/legal-name";
import {
  DEFAULT_ROW_HEIGHT_PX,
  type CellSpec,
  type Chart,
  type ConditionalFormat,
  type SheetSpec,
  type Style,
  type Validation,
  type Value,
} from "../../sheet/spec";
import type { DeclaredField, DeclaredTable, Field, Part, Role, Rows } from "./field";
import { STYLES } from "./styles";
import { wrappedHeightPx } from "./text-size";

/** A part of a form. It lays itself out from `page.row` down, and moves `page.row` past itself. */
export type Block = (page: Page) => void;

/** Text that can be written only once the whole form is laid out, since it may refer to cells further down. */
export type Later = () => string;

/** A cell, or a merged cell where `rows` or `columns` is over 1. */
export interface Place extends Position {
  rows?: number;
  columns?: number;
}

const MESSAGE_WIDTH_PX = 560;
const ASIDE_WIDTH_PX = 110;

function once(write: Later): Later {
  let text: string | undefined;
  return () => (text ??= write());
}

/** A form while it is being laid out. To the right of what prints come a column of messages, then the workings. */
export class Page {
  /** The first free row. */
  row = 0;
  readonly validations: Validation[] = [];
  readonly conditionalFormats: ConditionalFormat[] = [];
  readonly charts: Chart[] = [];
  readonly breaks: number[] = [];
  readonly together: Rows[] = [];
  readonly tables: DeclaredTable[] = [];
  readonly parts: Part[] = [];
  /** In order: rows that hold only the rest of spills whose errors show in a row above. */
  readonly spilledRows: Rows[] = [];
  /** By group: the cells that each list something that the form calls for. */
  readonly materials = new Map<string, Position[]>();
  readonly fields = new Map<string, DeclaredField>();
  /** The heading under which fields are now being placed. */
  section?: string;
  /** By row: expressions that give a sentence on what is wrong there, or empty text. */
  readonly messages = new Map<number, Later[]>();
  /** The rows whose message may refuse an entry. While one does, no check says OK. */
  readonly refusingRows = new Set<number>();
  /** The names of the inputs that stand in for computed figures. */
  readonly overrides = new Set<string>();

  private readonly cells: (Omit<CellSpec, "formula"> & { formula?: Later; merged: boolean })[] = [];
  private readonly merges: Area[] = [];
  private readonly heights: Record<number, number> = {};
  private readonly names: Record<string, Area> = {};
  private readonly lists = new Map<string, Area>();
  private readonly asideWidthsPx: number[] = [];

  constructor(
    readonly example: boolean,
    readonly columnWidthsPx: readonly number[],
    /** The column in which one-line inputs and results stand. */
    readonly valueColumn: number,
    /** A sketch is made only to learn where the fields stand, so its cells need not be written. */
    readonly isSketch: boolean = false,
  ) {}

  /** How many columns print. This is also the index of the column of messages. */
  get columns(): number {
    return this.columnWidthsPx.length;
  }

  widthPx({ column, columns = 1 }: Omit<Place, "row">): number {
    return this.columnWidthsPx.slice(column, column + columns).reduce((sum, width) => sum + width, 0);
  }

  heightPx(row: number): number {
    return this.heights[row] ?? DEFAULT_ROW_HEIGHT_PX;
  }

  setHeight(row: number, px: number): void {
    this.heights[row] = px;
  }

  growTo(row: number, px: number): void {
    if (px > this.heightPx(row)) this.setHeight(row, px);
  }

  /** `formula` gives the text after the `=`. */
  put(place: Place, content: { value?: Value; formula?: Later; style?: Style }): void {
    if (this.isSketch) return;
    const { row, column, rows = 1, columns = 1 } = place;
    if (columns < 1 || (column < this.columns && column + columns > this.columns)) {
      throw new Error(`Row ${row + 1} does not fit the form's ${this.columns} columns.`);
    }
    const merged = rows > 1 || columns > 1;
    if (merged) this.merges.push({ row, column, rows, columns });
    if (rows > 1) this.together.push({ first: row, last: row + rows - 1 });
    const { value, formula, style } = content;
    this.cells.push({ row, column, value, style, formula: formula && once(formula), merged });
  }

  /** Fixed text, in a row made tall enough for it. */
  text(place: Place, text: string, style: Style = STYLES.label): void {
    if (this.isSketch) return;
    this.put(place, { value: text === "" ? undefined : text, style });
    if (style.wrap && (place.rows ?? 1) === 1)
      this.growTo(place.row, wrappedHeightPx(text, this.widthPx(place), style));
  }

  /** Lets formulas refer to the cells. A published name is also defined in the sheet, and is kept for ever. */
  define(name: string, field: Field, published: boolean = true): void {
    if (!/^[a-z][a-z0-9_]*$/.test(name) || (published && readsAsAddress(name))) {
      throw new Error(`Excel refuses the name "${name}".`);
    }
    if (this.fields.has(name)) throw new Error(`Two fields are named "${name}".`);
    const role = this.roleOf(name, field);
    this.fields.set(name, { ...field, name, role, published, used: false, section: this.section });
    if (published) this.names[name] = field.area;
  }

  private roleOf(name: string, { typed, fixed, area }: Field): Role {
    if (typed) return "input";
    if (name.startsWith(CHECK_NAME_PREFIX)) return "check";
    if (fixed) return "fixed";
    return area.column >= this.columns ? "working" : "result";
  }

  /** A field that is about to be read. */
  field(name: string): DeclaredField {
    const field = this.fields.get(name);
    if (!field) throw new Error(`No field is named "${name}".`);
    field.used = true;
    return field;
  }

  /** The formulas placed so far. Every field that they refer to must be defined by now. */
  formulas(): (Position & { formula: string })[] {
    return this.cells
      .filter(({ formula }) => formula)
      .map(({ row, column, formula }) => ({ row, column, formula: formula!() }));
  }

  message(row: number, expression: Later): void {
    this.messages.set(row, [...(this.messages.get(row) ?? []), expression]);
  }

  /** A message on an entry that the formulas would use, though it cannot be right. */
  refusal(row: number, expression: Later): void {
    this.message(row, expression);
    this.refusingRows.add(row);
  }

  /** Takes columns for workings that do not print, and gives the first cell under their heading. */
  aside(heading: string, columns: number, widthPx: number = ASIDE_WIDTH_PX): Position {
    const column = this.columns + 1 + this.asideWidthsPx.length;
    this.asideWidthsPx.push(...new Array<number>(columns + 1).fill(widthPx));
    this.put({ row: 0, column }, { value: heading, style: { bold: true, sizePt: 8 } });
    return { row: 1, column };
  }

  /** Cells that hold a drop-down's entries. */
  list(heading: string, entries: readonly (string | number)[]): Area {
    const key = JSON.stringify(entries);
    const known = this.lists.get(key);
    if (known) return known;
    const area = { ...this.aside(heading, 1), rows: entries.length, columns: 1 };
    entries.forEach((value, index) => this.put({ row: area.row + index, column: area.column }, { value }));
    this.lists.set(key, area);
    return area;
  }

  toSheet(): Omit<SheetSpec, "name" | "print"> {
    const cells = this.cells.map(({ row, column, value, style, formula, merged }): CellSpec => {
      if (!formula) return { row, column, value, style };
      const text = formula();
      // Excel treats every add-in call as an array formula, and those give #SPILL! in a merged cell.
      if (merged && text.includes("IRRIG.")) throw new Error(`A merged cell cannot call the add-in: ${text}`);
      return { row, column, value, style, formula: `=${text}` };
    });
    return {
      columnWidthsPx: [...this.columnWidthsPx, MESSAGE_WIDTH_PX, ...this.asideWidthsPx],
      rowHeightsPx: this.heights,
      gridlines: false,
      protected: true,
      cells,
      merges: this.merges,
      names: this.names,
      validations: this.validations,
      conditionalFormats: this.conditionalFormats,
      charts: this.charts,
    };
  }
}
