/** Reading XML, with each element's place in the text, so that a part can be patched without being rewritten. */
import { SaxesParser } from "saxes";
import { FileError } from "../book";
import type { Element, Stream } from "./element";
import { attributeList, type Attributes } from "./markup";
import { scanPlainXml } from "./plain-xml";
import { DAMAGED_ADVICE } from "./zip";

export type { Element, Stream };

export function parseXml(xml: string, path: string, stream?: Stream): Element {
  let taken = 0;
  const count = (element: Element): void => {
    taken += 1;
    stream!.take(element);
  };
  const takeTheRest = (element: Element): void => {
    if (taken > 0) taken -= 1;
    else stream!.take(element);
  };
  return (
    scanPlainXml(xml, stream && { ...stream, take: count }) ??
    parseAnyXml(xml, path, stream && { ...stream, take: takeTheRest })
  );
}

export function parseAnyXml(xml: string, path: string, stream?: Stream): Element {
  const parser = new SaxesParser();
  const open: Element[] = [];
  let root: Element | undefined;
  parser.on("opentag", ({ name, attributes }) => {
    const opened = parser.position;
    const local = name.indexOf(":") + 1;
    const start = xml.lastIndexOf("<", opened - 1);
    open.push({
      name: name.slice(local),
      prefix: name.slice(0, local),
      attributes,
      children: [],
      text: "",
      start,
      opened,
      end: opened,
    });
  });
  parser.on("closetag", () => {
    const element = open.pop()!;
    const parent = open.at(-1);
    element.end = parser.position;
    if (!parent) root = element;
    else if (parent.name === stream?.within) stream.take(element);
    else parent.children.push(element);
  });
  const addText = (text: string): void => {
    if (open.length > 0) open[open.length - 1].text += text;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", ({ message }) => {
    throw new FileError(`It is damaged: ${path} is not sound XML (${message.replace(/\.$/, "")}). ${DAMAGED_ADVICE}`);
  });
  parser.write(xml).close();
  return root!;
}

export function child(parent: Element | undefined, name: string, ...path: string[]): Element | undefined {
  for (const each of parent?.children ?? [])
    if (each.name === name) return path.length === 0 ? each : child(each, path[0], ...path.slice(1));
  return undefined;
}

export function children(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((each) => each.name === name) ?? [];
}

export function descendants(parent: Element | undefined, name: string): Element[] {
  return parent?.children.flatMap((each) => (each.name === name ? each : descendants(each, name))) ?? [];
}

export function isOn(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** An element's `r:id`, whatever its prefix. */
export function linkId({ attributes }: Element): string | undefined {
  return attributes[Object.keys(attributes).find((name) => name.endsWith(":id")) ?? ""];
}

/** New text for a stretch of the old. */
export interface Span {
  start: number;
  end: number;
  text: string;
}

/** The element again, with these attributes changed (undefined removes one) and with new content, which is XML. */
export function rewritten({ prefix, name, attributes }: Element, changes: Attributes, content: string): string {
  const opening = `<${prefix}${name}${attributeList(Object.assign({}, attributes, changes))}`;
  return content === "" ? `${opening}/>` : `${opening}>${content}</${prefix}${name}>`;
}

export function contentOf(xml: string, { opened, end }: Element): string {
  return opened === end ? "" : xml.slice(opened, xml.lastIndexOf("<", end - 1));
}

export function replacing({ start, end }: Element, text: string): Span {
  return { start, end, text };
}

/** Spans that start at the same place keep their order. */
export function applySpans(xml: string, spans: Span[]): string {
  let done = 0;
  const pieces = [...spans]
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, text }) => {
      const before = xml.slice(done, start);
      done = end;
      return before + text;
    });
  return pieces.join("") + xml.slice(done);
}
