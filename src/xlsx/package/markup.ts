/** Writing XML. */

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

const SCHEMAS = "http://schemas.openxmlformats.org";
export const NS = {
  main: `${SCHEMAS}/spreadsheetml/2006/main`,
  relationships: `${SCHEMAS}/officeDocument/2006/relationships`,
  drawing: `${SCHEMAS}/drawingml/2006/main`,
  sheetDrawing: `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`,
  chart: `${SCHEMAS}/drawingml/2006/chart`,
  package: `${SCHEMAS}/package/2006`,
};

export type Attributes = Record<string, string | number | boolean | undefined>;

export function escapeXml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** What XML cannot hold (control characters, half a surrogate pair), and text that would be taken for its escape. */
const NEEDS_ESCAPE = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[0-9A-Fa-f]{4}_)/gu;

/** ECMA-376 Part 1, 22.9.2.19 (ST_Xstring). */
export function encodeText(text: string): string {
  return text.replace(NEEDS_ESCAPE, (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`);
}

export function decodeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** A user's text as an element's content. */
export function textContent(text: string): string {
  return escapeXml(encodeText(text));
}

function escapeAttribute(text: string): string {
  if (!/[&<>"\t\n\r]/.test(text)) return text;
  return escapeXml(text).replace(/["\t\n\r]/g, (mark) => (mark === '"' ? "&quot;" : `&#${mark.charCodeAt(0)};`));
}

/** Leaves out those that are undefined or false. */
export function attributeList(attributes: Attributes): string {
  let list = "";
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined || value === false) continue;
    list += ` ${name}="${typeof value === "string" ? escapeAttribute(value) : Number(value)}"`;
  }
  return list;
}

/** The children are XML already. */
export function tag(name: string, attributes: Attributes = {}, ...children: (string | string[])[]): string {
  const content = children.reduce<string>((all, each) => all + (typeof each === "string" ? each : each.join("")), "");
  const opening = `<${name}${attributeList(attributes)}`;
  return content === "" ? `${opening}/>` : `${opening}>${content}</${name}>`;
}

/** An element that counts its children. The schema forbids most such lists to be empty, so then there is none. */
export function countedList(name: string, children: string[], attributes: Attributes = {}): string {
  return children.length === 0 ? "" : tag(name, { count: children.length, ...attributes }, children);
}
