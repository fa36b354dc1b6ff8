import type { FormState } from "../../audit/forms/inspect-form";
import { placesIn, type SheetCell } from "../../audit/forms/sheet-cells";
import { cellCount } from "../../audit/pieces";
import type { DeclaredField } from "../../forms/kit/field";
import type { Declaration, Form } from "../../forms/kit/form";
import { areaAddress, contains, type Area, type Position } from "../../sheet/address";
import { CHECK_NAME_PREFIX } from "../../sheet/conventions";
import type { Value } from "../../sheet/spec";
import { show } from "./number-format";

export function isBlank(value: Value | undefined): boolean {
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** A form as its sheet holds it, with what today's declaration can tell about each cell. */
export class FilledForm {
  readonly sheet: string;
  readonly form: Form;
  /** Given only where the sheet is laid out just as today's form would be. */
  readonly declaration: Declaration | undefined;
  /** Each at its place on this sheet. */
  readonly fields: DeclaredField[];
  private readonly byColumn: DeclaredField[][] = [];
  private readonly byRow: (SheetCell | undefined)[][] = [];

  constructor(readonly state: FormState) {
    const { sheet, form, names, layout } = state;
    [this.sheet, this.form] = [sheet, form];
    for (const cell of state.cells.values()) (this.byRow[cell.row] ??= [])[cell.column] = cell;
    const today = state.declaration ?? form.declare({ example: false });
    const inPlace = ({ name, area, published, role }: DeclaredField): boolean =>
      !published || role === "input" || !Object.hasOwn(names, name) || areaAddress(names[name]) === areaAddress(area);
    this.declaration = layout === "current" && today.fields.every(inPlace) ? today : undefined;
    this.fields = this.declaration?.fields ?? this.namedFields(today.fields);
  }

  get isOfRelease1(): boolean {
    return this.state.layout === "older" && this.state.version === 1;
  }

  /** As the sheet has it. */
  get title(): string {
    return oneLine(show(this.value({ row: 0, column: 0 })).text) || this.form.title;
  }

  at(place: Position): SheetCell | undefined {
    return this.byRow[place.row]?.[place.column];
  }

  value(place: Position): Value {
    return this.at(place)?.value ?? null;
  }

  values({ row, column, rows, columns }: Area): Value[][] {
    const values: Value[][] = [];
    for (let down = 0; down < rows; down += 1) {
      values.push([]);
      for (let across = 0; across < columns; across += 1)
        values[down].push(this.value({ row: row + down, column: column + across }));
    }
    return values;
  }

  field(name: string): DeclaredField | undefined {
    return this.fields.find((field) => field.name === name);
  }

  /** A field's first cell as the sheet shows it; empty if there is no such field. */
  text(name: string): string {
    const field = this.field(name);
    return field ? show(this.value(field.area), field.format).text.trim() : "";
  }

  /** The smallest field that holds the cell. */
  fieldAt(place: Position): DeclaredField | undefined {
    let found: DeclaredField | undefined;
    const inColumn = (this.byColumn[place.column] ??= this.fields.filter(({ area }) =>
      contains(area, { row: area.row, column: place.column }),
    ));
    for (const field of inColumn)
      if (contains(field.area, place) && (!found || cellCount(field.area) < cellCount(found.area))) found = field;
    return found;
  }

  /** Whether the row belongs to a method that this design does not use. */
  isUnused(row: number): boolean {
    return (this.declaration?.parts ?? []).some(({ first, last, shownWith }) => {
      if (row < first || row > last) return false;
      const area = this.field(shownWith)?.area;
      return area !== undefined && placesIn(area).every((place) => isBlank(this.value(place)));
    });
  }

  /** The words that this sheet has over a column, or before a single cell. */
  private ownLabel(area: Area): string | undefined {
    const before = Array.from({ length: area.column }, (_, step) => ({ ...area, column: area.column - 1 - step }));
    const cell = (area.rows > 1 ? [{ ...area, row: area.row - 1 }] : before)
      .map((place) => (place.row < 0 ? undefined : this.at(place)))
      .find((each) => typeof each?.value === "string" && !each.formula);
    return cell && oneLine(String(cell.value)).replace(/^\(\w+\) /, "");
  }

  /** A name keeps its meaning, and so its unit and format, in every layout. The labels are this sheet's own. */
  private namedFields(today: DeclaredField[]): DeclaredField[] {
    const byName = new Map(today.map((field) => [field.name, field]));
    return Object.entries(this.state.names).map(([name, area]) => {
      const known = byName.get(name);
      const { unit, format, key, record, override } = known ?? {};
      const role = name in this.state.inputs ? "input" : name.startsWith(CHECK_NAME_PREFIX) ? "check" : "result";
      const label = this.ownLabel(area)?.replace(` (${unit})`, "") ?? known?.label;
      return { name, area, role, label, unit, format, key, record, override, published: true, used: true };
    });
  }
}
