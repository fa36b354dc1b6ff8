import { areaAddress, cellAddress, type Area } from "../../sheet/address";
import type { Field, Page } from "./page";

/** A formula with its references written out, and what must hold before it means anything. */
export interface Expanded {
  expression: string;
  /** Conditions, any of which says that something it needs is not filled in yet. */
  waits: string[];
  /** The cells that it reads in which the user types a number. */
  typedNumbers: string[];
}

const STRING = /"(?:[^"]|"")*"/g;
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

function emptiness({ typed }: Field, area: Area, address: string): string {
  if (area.rows === 1 && area.columns === 1) return `${address}=""`;
  if (typed) return `COUNTA(${address})=0`;
  return `COUNTBLANK(${address})=ROWS(${address})${area.columns > 1 ? `*COLUMNS(${address})` : ""}`;
}

/** Writes out a template's references. `index` is the row, from 0, where the formula stands in a table. */
export function expand(page: Page, template: string, index?: number): Expanded {
  const waits = new Set<string>();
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
    const address = areaAddress(area, inTable && first === undefined);
    if (field.typed === "number") typedNumbers.add(address);
    if (suffix === "!") return address;
    if (first === undefined && field.incomplete) waits.add(`${cellAddress(field.incomplete, inTable)}>0`);
    if (suffix === "?") return `IF(${address}="","",${address})`;
    if (first === undefined && field.anchor) waits.add(`${cellAddress(field.anchor, inTable)}=""`);
    waits.add(emptiness(field, area, address));
    return address;
  };

  const expression = template.replace(PIECE, write);
  const unread = /\{[@^#a-z][^}]*\}?/.exec(outsideStrings(expression));
  if (unread) throw new Error(`${unread[0]} is not a reference.`);
  return { expression, waits: [...waits], typedNumbers: [...typedNumbers] };
}

function anyOf(conditions: string[]): string {
  return conditions.length === 1 ? conditions[0] : `OR(${conditions.join(",")})`;
}

/** Functions that refuse text themselves, or read it as the quantity that it spells. */
const STRICT_CALL = /(IRRIG\.\w+|\b(ROUND(UP|DOWN)?|INDEX|PI))\(/g;
const BLANK_AS_TEXT = /IF\(([$A-Z\d:]+)= {2}, {2},\1\)/g;

/** Comparisons, SUM, MAX and the like pass over text in silence; arithmetic and our own functions do not. */
function passesOverText(expression: string): boolean {
  const bare = outsideStrings(expression).replace(BLANK_AS_TEXT, "$1").replace(STRICT_CALL, "(");
  return /[<>=]|[A-Z]\(|^[$A-Z\d:]+$/.test(bare);
}

/** The formula, giving `waiting` until all that it needs is filled in, and #N/A where text stands for a number. */
export function guard({ expression, waits, typedNumbers }: Expanded, waiting: string = '""'): string {
  const cells = typedNumbers.join(",");
  const checked =
    cells !== "" && passesOverText(expression) ? `IF(COUNT(${cells})<COUNTA(${cells}),NA(),${expression})` : expression;
  return waits.length === 0 ? checked : `IF(${anyOf(waits)},${waiting},${checked})`;
}

/** `inner` where the condition holds, else `otherwise`. What `inner` needs is not waited for where it does not. */
export function onlyWhen(condition: Expanded, inner: string, otherwise: string, waiting?: string): string {
  return guard({ ...condition, expression: `IF(${condition.expression},${inner},${otherwise})` }, waiting);
}
