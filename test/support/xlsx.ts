/** Workbooks written and read as raw XML, so that tests do not lean on the reader and writer that they test. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const SCHEMAS = "http://schemas.openxmlformats.org";
export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;

export const escaped = (text: string) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");

/** A formula as a file spells it. `ref` makes it an array formula: a dynamic one, unless `fixed`. */
export interface RawFormula {
  f: string;
  v?: number | string;
  ref?: string;
  fixed?: boolean;
}

/** A number, text, `=formula` with no saved value, a formula, or the XML after `<c r="A1"`. */
export type RawCell = number | string | RawFormula | { xml: string };

function cellXml(address: string, cell: RawCell): string {
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === "string") {
    if (cell.startsWith("=")) return cellXml(address, { f: cell.slice(1) });
    return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  }
  if ("xml" in cell) return `<c r="${address}"${cell.xml}</c>`;
  const { f, v, ref, fixed } = cell;
  const type = typeof v === "string" ? ` t="${v.startsWith("#") ? "e" : "str"}"` : "";
  const formula = `<f${ref ? ` t="array" ref="${ref}"` : ""}>${escaped(f)}</f>`;
  return `<c r="${address}"${type}${ref && !fixed ? ' cm="1"' : ""}>${formula}${v === undefined ? "" : `<v>${v}</v>`}</c>`;
}

/** Columns A to Z only. `after` follows the cells. */
export function sheetXml(cells: Record<string, RawCell>, after = "", before = "") {
  const rows = new Map<number, string>();
  for (const address of Object.keys(cells).sort()) {
    const row = Number(address.slice(1));
    rows.set(row, (rows.get(row) ?? "") + cellXml(address, cells[address]));
  }
  const data = [...rows].sort(([a], [b]) => a - b).map(([row, xml]) => `<row r="${row}">${xml}</row>`);
  return `<worksheet xmlns="${MAIN}" xmlns:r="${LINKS}">${before}<sheetData>${data.join("")}</sheetData>${after}</worksheet>`;
}

const METADATA = `<metadata xmlns="${MAIN}"><metadataTypes count="1"><metadataType name="XLDAPR"/></metadataTypes><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>`;

export interface Extras {
  names?: Record<string, string>;
  /** XML at the end of workbook.xml. */
  workbook?: string;
  /** More parts. Each belongs to the workbook, unless it has an `owner`. */
  parts?: { path: string; kind: string; content: string | Uint8Array; owner?: string }[];
}

export const sheetPath = (number = 1) => `xl/worksheets/sheet${number}.xml`;

/** Each sheet is its cells, or its whole XML. */
export function rawBook(sheets: Record<string, Record<string, RawCell> | string>, extras: Extras = {}): Uint8Array {
  const { names = {}, workbook = "" } = extras;
  const contents = Object.values(sheets).map((sheet) => (typeof sheet === "string" ? sheet : sheetXml(sheet)));
  const tabs = Object.keys(sheets).map(
    (name, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const defined = Object.entries(names).map(
    ([name, text]) => `<definedName name="${name}">${escaped(text)}</definedName>`,
  );
  const main = `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><sheets>${tabs.join("")}</sheets><definedNames>${defined.join("")}</definedNames>${workbook}</workbook>`;
  const parts: NonNullable<Extras["parts"]> = [
    ...contents.map((content, index) => ({ path: sheetPath(index + 1), kind: "worksheet", content })),
    ...(contents.join().includes('cm="1"')
      ? [{ path: "xl/metadata.xml", kind: "sheetMetadata", content: METADATA }]
      : []),
    ...(extras.parts ?? []),
    { path: "xl/workbook.xml", kind: "officeDocument", content: main, owner: "" },
  ];
  const links = new Map<string, string[]>();
  for (const { path, kind, owner = "xl/workbook.xml" } of parts) {
    const list = links.get(owner) ?? [];
    links.set(owner, [...list, `<Relationship Id="rId${list.length + 1}" Type="${LINKS}/${kind}" Target="/${path}"/>`]);
  }
  const types = parts.map(({ path }) => `<Override PartName="/${path}" ContentType="application/xml"/>`);
  return zipOf({
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join("")}</Types>`,
    ...Object.fromEntries(
      [...links].map(([owner, list]) => [
        owner.replace(/[^/]*$/, "_rels/$&.rels"),
        `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join("")}</Relationships>`,
      ]),
    ),
    ...Object.fromEntries(parts.map(({ path, content }) => [path, content])),
  });
}

export function zipOf(parts: Record<string, string | Uint8Array>): Uint8Array {
  return zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, part]) => [path, typeof part === "string" ? strToU8(part) : part]),
    ),
  );
}

export const partOf = (bytes: Uint8Array, path = sheetPath()) => strFromU8(unzipSync(bytes)[path]);

/** A cell's whole element, or undefined. */
export function cellOf(bytes: Uint8Array, address: string, sheet = 1) {
  return new RegExp(`<c r="${address}"(?:[^>]*/>|.*?</c>)`, "s").exec(partOf(bytes, sheetPath(sheet)))?.[0];
}

/** The content of a cell's `<v>`, as a number if it is one. */
export function savedIn(bytes: Uint8Array, address: string, sheet = 1) {
  const [, attributes, text] = /^<c([^>]*)>.*<v[^>]*>(.*)<\/v>/s.exec(cellOf(bytes, address, sheet) ?? "") ?? [];
  return text === undefined || attributes.includes(" t=") ? text : Number(text);
}

/** The paths of the parts that differ, or that only one of the files has. */
export function partsChanged(before: Uint8Array, after: Uint8Array) {
  const [a, b] = [unzipSync(before), unzipSync(after)];
  return Object.keys({ ...a, ...b }).filter((path) => !a[path] || !b[path] || Buffer.compare(a[path], b[path]) !== 0);
}
