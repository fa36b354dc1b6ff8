/** The plain XML that spreadsheet programs write, read a tag at a time. saxes goes letter by letter. */
import type { Element, Stream } from "./element";

const DECLARATION =
  /^(?:<\?xml version="1\.0"(?: encoding="[A-Za-z][\w.-]*")?(?: standalone="(?:yes|no)")?\?>)?[ \t\r\n]*/;

/** Letters that XML forbids, and references other than its five named ones. */
const UNUSUAL = /[^\t\n\r -\ufffd]|&(?!(?:amp|lt|gt|quot|apos);)|\]\]>/;

/** A whole opening tag. It is only tested, since what a match captures takes long to make. */
const OPENING = /<(?:[A-Za-z_]\w*:)?[A-Za-z_]\w*(?: [A-Za-z][\w:]*="[^"<\t\n\r]*")* ?\/?>/y;
const NAME = /[\w:]+/y;

const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'" };

const unescaped = (text: string): string =>
  text.includes("&") ? text.replace(/&\w+;/g, (entity) => ENTITIES[entity]) : text;

const textOf = (written: string): string =>
  unescaped(written.includes("\r") ? written.replace(/\r\n?/g, "\n") : written);

/** Unlike a plain object, it inherits no names; unlike one with no prototype, V8 keeps it in its quick form. */
class Attributes {
  [name: string]: string | undefined;
}
Object.setPrototypeOf(Attributes.prototype, null);
Reflect.deleteProperty(Attributes.prototype, "constructor");

/** Its `end` is set only if the tag closes it too. */
function openingAt(xml: string, start: number): Element | undefined {
  OPENING.lastIndex = start;
  if (!OPENING.test(xml)) return undefined;
  const opened = OPENING.lastIndex;
  NAME.lastIndex = start + 1;
  NAME.test(xml);
  const attributes = new Attributes();
  for (let at = NAME.lastIndex; at < opened - " />".length;) {
    const equals = xml.indexOf("=", at);
    const name = xml.slice(at + 1, equals);
    if (attributes[name] !== undefined) return undefined;
    at = xml.indexOf('"', equals + 2) + 1;
    attributes[name] = unescaped(xml.slice(equals + 2, at - 1));
  }
  const whole = xml.slice(start + 1, NAME.lastIndex);
  const local = whole.indexOf(":") + 1;
  const end = xml[opened - 2] === "/" ? opened : 0;
  return {
    name: whole.slice(local),
    prefix: whole.slice(0, local),
    attributes,
    children: [],
    text: "",
    start,
    opened,
    end,
  };
}

function isClosedAt(xml: string, at: number, element: Element): boolean {
  const { prefix, name } = element;
  element.end = at + prefix.length + name.length + "</>".length;
  return xml.startsWith(prefix, at + 2) && xml.startsWith(name, at + 2 + prefix.length) && xml[element.end - 1] === ">";
}

/** Undefined at the first thing that is unusual or unsound, of which only saxes can judge. */
export function scanPlainXml(xml: string, stream?: Stream): Element | undefined {
  let at = DECLARATION.exec(xml)![0].length;
  if (UNUSUAL.test(xml)) return undefined;
  const open: Element[] = [];
  for (;;) {
    const isClosing = xml.startsWith("</", at);
    const element = isClosing ? open.pop() : openingAt(xml, at);
    if (!element || (isClosing && !isClosedAt(xml, at, element))) return undefined;
    if (element.end === 0) open.push(element);
    else if (open.length === 0) return /^[ \t\r\n]*$/.test(xml.slice(element.end)) ? element : undefined;
    else if (open[open.length - 1].name === stream?.within) stream.take(element);
    else open[open.length - 1].children.push(element);
    const past = element.end || element.opened;
    at = xml.indexOf("<", past);
    if (at < 0) return undefined;
    if (at > past) open[open.length - 1].text += textOf(xml.slice(past, at));
  }
}
