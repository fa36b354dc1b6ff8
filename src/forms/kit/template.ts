import { areaAddress, cellAddress, type Area } from "../../sheet/address";
import type { DeclaredField } from "./field";
import type { Page } from "./page";

/** A formula with its references written out, and what must hold before it means anything. */
export interface Expanded {
  expression: string;
  /** Conditions, any of which says that something it needs is not filled in yet. */
  waits: string[];
  /** The names of the fields that it waits for. */
  needs: string[];
  /** The cells that it reads in which the user types a number. */
  typedNumbers: string[];
}

const STRING = /"[^"]*"/g;
/** A string, which is left alone, or a reference. docs/adding.md lists the forms of reference. */
const PIECE = /"(?:[^"]|"")*"|\{#\}|\{([@^]?)([a-z][a-z0-9_]*)(?:\[(\d+)(?::(\d+))?\])?([?!]?)\}/g;

/** Text as a formula writes it. Excel allows 255 characters between one pair of quotes. */
export function quoted(text: string): string {
  return (text.match(/.{1,250}/gs) ?? [""]).map((part) => `"${part.replaceAll('"', '""')}"`).join("&");
}

/** The formula with what is inside its strings blanked, at the same length. */
export function outsideStrings(formula: string): string {
  return formula.replace(STRING, (text) => " ".repeat(text.length));
}

function slice(name: string, area: Area, first: number, last: number): Area {
  if (first > last || last >= area.rows) throw new Error(`"${name}" has no rows ${first} to ${last}.`);
  return { ...area, row: area.row + first, rows: last - first + 1 };
}

/** A field as a formula calls it: by its name, where the sheet has one for it. */
export function reference({ name, published, area }: DeclaredField, absolute: boolean = false): string {
  return published ? name : areaAddress(area, absolute);
}

const isOneCell = ({ rows, columns }: Area): boolean => rows === 1 && columns === 1;

/** COUNTA would not do for these two, since a link to a blank cell gives empty text. */
export function emptiness(area: Area, cells: string): string {
  if (isOneCell(area)) return `${cells}=""`;
  return `COUNTBLANK(${cells})=ROWS(${cells})${area.columns > 1 ? `*COLUMNS(${cells})` : ""}`;
}

export function filledCount(area: Area, cells: string): string {
  return isOneCell(area) ? `IF(${cells}="",0,1)` : `SUMPRODUCT(--(${cells}<>""))`;
}

/** Writes out a template's references. `index` is the row, from 0, where the formula stands in a table. */
export function expand(page: Page, template: string, index?: number): Expanded {
  const waits = new Set<string>();
  const needs = new Set<string>();
  const typedNumbers = new Set<string>();
  const inTable = index !== undefined;
  const ownRow = (piece: string): number => {
    if (index === undefined) throw new Error(`${piece} stands outside a table.`);
    return index;
  };

  const write = (piece: string, prefix: string, name: string, from?: string, to?: string, suffix?: string): string => {
    if (piece.startsWith('"')) return piece;
    if (piece === "{#}") return String(ownRow(piece) + 1);
    const field = page.field(name);
    const first = prefix ? ownRow(piece) - (prefix === "^" ? 1 : 0) : from === undefined ? undefined : Number(from);
    if (first === -1) return "0";
    const area = first === undefined ? field.area : slice(name, field.area, first, Number(to ?? first));
    const whole = first === undefined;
    const cells = whole ? reference(field, inTable) : areaAddress(area);
    if (field.typed === "number") typedNumbers.add(cells);
    if (suffix === "!") return cells;
    if (whole && field.incomplete) waits.add(`${cellAddress(field.incomplete, inTable)}>0`);
    // A cell with a formula of its own is never truly blank.
    if (suffix === "?") return field.formula && !field.anchor ? cells : `IF(${cells}="","",${cells})`;
    if (whole && field.anchor) waits.add(`${cellAddress(field.anchor, inTable)}=""`);
    waits.add(emptiness(area, cells));
    needs.add(name);
    return cells;
  };

  const expression = template.replace(PIECE, write);
  const unread = /\{[@^#a-z][^}]*\}?/.exec(outsideStrings(expression));
  if (unread) throw new Error(`${unread[0]} is not a reference.`);
  return { expression, waits: [...waits], needs: [...needs], typedNumbers: [...typedNumbers] };
}

export function anyOf(conditions: string[]): string {
  return conditions.length === 1 ? conditions[0] : `OR(${conditions.join(",")})`;
}

/** Functions that refuse text themselves, or read it as the quantity that it spells. */
const STRICT_CALL = /(IRRIG\.\w+|\b(ROUND(UP|DOWN)?|INDEX|PI))\(/g;
const BLANK_AS_TEXT = /IF\(([$\w:]+)= {2}, {2},\1\)/g;

/** Comparisons, SUM, MAX and the like pass over text in silence; arithmetic and our own functions do not. */
function passesOverText(expression: string): boolean {
  const bare = outsideStrings(expression).replace(BLANK_AS_TEXT, "$1").replace(STRICT_CALL, "(");
  return /[<>=]|[A-Z]\(|^[$\w:]+$/.test(bare);
}

/** COUNTIF with "?*" would not do: in LibreOffice it counts numbers too. */
function holdsText(cells: string): string {
  return /^[$A-Z]+\$?\d+$/.test(cells) ? `T(${cells})<>""` : `SUMPRODUCT(ISTEXT(${cells})*(${cells}<>""))>0`;
}

/** Conditions, any of which says that text stands for a number. `filled` are waits that have been passed. */
function textTests(typedNumbers: string[], filled: string[]): string[] {
  const present = typedNumbers.filter((cells) => filled.includes(`${cells}=""`));
  const others = typedNumbers.filter((cells) => !present.includes(cells)).map(holdsText);
  return present.length === 0 ? others : [`COUNT(${present.join(",")})<${present.length}`, ...others];
}

/**
 * The formula, giving `waiting` until all that it needs is filled in, and #N/A where text stands for a number.
 * What the `outer` formula around it has made sure of is not tested again.
 */
export function guard(inner: Expanded, waiting: string = '""', outer?: Expanded): string {
  const filled = [...inner.waits, ...(outer?.waits ?? [])];
  const expression = inner.expression.replace(/IF\(([$\w:]+)="","",\1\)/g, (optional, cells: string) =>
    filled.includes(`${cells}=""`) ? cells : optional,
  );
  const tested = outer?.typedNumbers ?? [];
  const untested = passesOverText(expression) ? inner.typedNumbers.filter((cells) => !tested.includes(cells)) : [];
  const checked = untested.length === 0 ? expression : `IF(${anyOf(textTests(untested, filled))},NA(),${expression})`;
  const waits = inner.waits.filter((wait) => !outer?.waits.includes(wait));
  return waits.length === 0 ? checked : `IF(${anyOf(waits)},${waiting},${checked})`;
}

/** `inner` where the condition holds, else `otherwise`. What `inner` needs is not waited for where it does not. */
export function onlyWhen(condition: Expanded, inner: string, otherwise: string, waiting?: string): string {
  const around = guard({ ...condition, expression: `IF(${condition.expression},\0)` }, waiting);
  return around.replace("\0", () => `${inner},${otherwise}`);
}
