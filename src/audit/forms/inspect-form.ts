/** Reads a form of any layout version: its entries, and what has happened to the rest of it. */
import { FORMS } from "../../forms";
import type { Declaration, Entries, Filling, Form, Sizes } from "../../forms/kit";
import { cellAddress, type Area, type Position } from "../../sheet/address";
import { FORM_MARK_NAME, readFormMark, STATUS_NAME } from "../../sheet/conventions";
import type { Value } from "../../sheet/spec";
import type { WorkbookReader } from "../../sheet/workbook";
import { cellCount } from "../pieces";
import { REVIEW_WARNING } from "../review-copy";
import { releasedBlueprint, todaysBlueprint, withTodaysNames, type Blueprint } from "./blueprint";
import { examine, type Examined } from "./damage";
import { placesIn, readSheetCells, type SheetCell, type SheetCells } from "./sheet-cells";
import { isSuperseded, markOf } from "./superseded";

export interface FormState extends Examined, SheetCells {
  form: Form;
  version: number;
  /** An unknown layout is a later release's. It is not examined, and cannot be rebuilt. */
  layout: "current" | "older" | "unknown";
  /** A review copy, or a sheet of a frozen file. */
  frozen: boolean;
  sizes: Sizes;
  /** Every name that its layout has. */
  declared: string[];
  /** The blank form at those sizes, if its layout is today's. */
  declaration?: Declaration;
}

/** A name that covers more is the user's own, such as a whole column. */
const MOST_CELLS_IN_A_NAME = 100_000;
/** A sheet that has lost its mark is still known by this share of a form's names. */
const TELLING_SHARE = 0.9;

type Layout = Blueprint & { sizes: Sizes };

function valueNamed({ names, cells }: SheetCells, name: string): Value | undefined {
  return names[name] && cells.get(cellAddress(names[name]))?.value;
}

async function layoutOf(form: Form, version: number, names: Record<string, Area>): Promise<Layout | undefined> {
  const todays = withTodaysNames(form, names);
  return version === form.version ? todaysBlueprint(form, todays) : releasedBlueprint(form, version, todays);
}

async function identify(sheet: SheetCells): Promise<{ form: Form; version: number; layout?: Layout } | undefined> {
  const mark = readFormMark(valueNamed(sheet, FORM_MARK_NAME));
  const marked = FORMS.find(({ id }) => id === mark?.id);
  if (mark)
    return marked && { form: marked, version: mark.version, layout: await layoutOf(marked, mark.version, sheet.names) };
  for (const form of FORMS) {
    const names = withTodaysNames(form, sheet.names);
    for (let version = form.version; version > 0; version -= 1) {
      const layout = await layoutOf(form, version, names);
      const declared = Object.keys(layout?.names ?? {});
      const shared = declared.filter((name) => name in names).length;
      if (layout && shared >= TELLING_SHARE * declared.length) return { form, version, layout };
    }
  }
  return undefined;
}

/** Undefined for a sheet that holds no form, or a superseded one. */
export async function inspectForm(read: SheetCells): Promise<FormState | undefined> {
  const mark = markOf(read.names);
  if (!mark || isSuperseded(read.cells.get(cellAddress(mark))?.value)) return undefined;
  const bounded = Object.entries(read.names).filter(([, area]) => cellCount(area) <= MOST_CELLS_IN_A_NAME);
  const found = await identify({ ...read, names: Object.fromEntries(bounded) });
  if (!found) return undefined;
  const { form, version, layout } = found;
  const sheet = { ...read, names: withTodaysNames(form, Object.fromEntries(bounded)) };
  const frozen = String(valueNamed(sheet, STATUS_NAME)).endsWith(REVIEW_WARNING);
  const common = { ...sheet, form, version, frozen };
  if (!layout) return { ...common, layout: "unknown", sizes: {}, declared: [], damage: [], inputs: {} };
  return {
    ...common,
    ...examine(form, sheet, layout, frozen),
    layout: version === form.version ? "current" : "older",
    sizes: layout.sizes,
    declaration: layout.declaration,
    declared: [...new Set([...Object.keys(layout.names), ...layout.inputs])],
  };
}

/** The form on a sheet, with its damage. */
export async function readForm(workbook: WorkbookReader, sheet: string): Promise<FormState | undefined> {
  return markOf(await workbook.names(sheet)) ? inspectForm(await readSheetCells(workbook, sheet)) : undefined;
}

/** A cell of an input that is not blank, and where it lies within the input. */
export interface Entered {
  cell: SheetCell;
  offset: Position;
}

export function enteredIn({ cells }: SheetCells, area: Area): Entered[] {
  return placesIn(area).flatMap((place) => {
    const cell = cells.get(cellAddress(place));
    const offset = { row: place.row - area.row, column: place.column - area.column };
    return cell && (cell.formula || cell.value !== "") ? { cell, offset } : [];
  });
}

/** Rows that end with their last entry. */
export function asRows(entered: Entered[], fill: (entry: Entered) => Filling): Filling[][] {
  const rows: Filling[][] = [];
  for (const entry of entered) (rows[entry.offset.row] ??= [])[entry.offset.column] = fill(entry);
  return Array.from(rows, (row = []) => Array.from(row, (filling) => filling ?? null));
}

/** What each input shows, under today's names, as rows that end with their last entry. A blank input is left out. */
export function enteredValues(state: FormState): Entries {
  return Object.fromEntries(
    Object.entries(state.inputs).flatMap(([name, area]) => {
      const entered = enteredIn(state, area).filter(({ cell }) => cell.value !== "");
      return entered.length > 0 ? [[name, asRows(entered, ({ cell }) => cell.value)]] : [];
    }),
  );
}

/** A sentence for a form that is not in today's layout. */
export function layoutNotice({ sheet, version, layout, form }: FormState): string | undefined {
  if (layout === "current") return undefined;
  return layout === "older"
    ? `“${sheet}” is an older layout (version ${version}; today's is ${form.version}), which lacks today's checks.`
    : `“${sheet}” has a layout (version ${version}) that this release does not know, so it was not examined for damage. Update Headgate.`;
}
