import { parseArea, splitSheet, type Area } from "../../sheet/address";
import type { Book } from "../book";
import { onceForEachText } from "./chunks";
import { isCells, parseFormula } from "./tree";

/** What a defined name stands for: cells, or else a formula. */
export type Named = { sheet: string; area: Area } | { formula: string };

/** Finds a name, such as `flow` or `Pump!flow`, as a formula on `sheet` sees it. */
export type FindName = (name: string, sheet: string) => Named | undefined;

function namedBy(formula: string): Named {
  const parts = parseFormula(formula);
  if (parts.length !== 1 || !isCells(parts[0])) return { formula };
  const { sheet, address } = splitSheet(parts[0].value);
  const area = /^\$\w+\$\d+(:\$\w+\$\d+)?$/.test(address) ? parseArea(address) : undefined;
  return sheet && area && !/[[:]/.test(sheet) ? { sheet, area } : { formula };
}

export function nameFinder(book: Book): FindName {
  const key = (sheet: string, name: string): string => `${sheet}!${name}`.toUpperCase();
  const known = new Map<string, Named>();
  for (const { name, sheet = "", formula } of book.names ?? []) known.set(key(sheet, name), namedBy(formula));
  for (const sheet of book.sheets) {
    for (const [name, area] of Object.entries(sheet.names))
      known.set(key(sheet.name, name), { sheet: sheet.name, area });
  }
  const finders = new Map<string, (reference: string) => Named | null>();
  const finderOn = (from: string): ((reference: string) => Named | null) =>
    onceForEachText((reference) => {
      const { sheet = from, address: name } = splitSheet(reference);
      return known.get(key(sheet, name)) ?? known.get(key("", name)) ?? null;
    });
  return (reference, from) => {
    if (!finders.has(from)) finders.set(from, finderOn(from));
    return finders.get(from)!(reference) ?? undefined;
  };
}

export function isOneCell(named: Named | undefined): named is Extract<Named, { area: Area }> {
  return named !== undefined && "area" in named && named.area.rows * named.area.columns === 1;
}
