import { placeName } from "../audit/place";
import { isExternal } from "../xlsx/formula/references";
import { parseFormula, printFormula, somePart } from "../xlsx/formula/tree";
import { toReadBook, type ReadBook } from "../xlsx/read-book";
import type { StoredFormula } from "../xlsx/read/cells";
import { readStoredBook } from "../xlsx/read/stored-book";
import { TypedFormulas } from "../xlsx/read/typed-formulas";
import { Draft } from "../xlsx/patch/draft";
import { firstFew } from "./first-few";
import { findFormerNames, migrateNames } from "./former-names";
import { inspect } from "./inspect";
import { findBrokenCalls, repair } from "./repair";
import { locator } from "./report";

/**
 * A file as the embedded sheet can hold it. Broken calls of ours are mended, and counted, and cells get
 * today's names. A formula that the engine
 * would turn into an error gives way to its saved value, and is among the things `lost`.
 */
export function openableBook(bytes: Uint8Array): ReadBook & { mended: number } {
  const given = readStoredBook(bytes);
  const renamed = findFormerNames(given);
  const stored = renamed.length > 0 ? readStoredBook(migrateNames(given, renamed)) : given;
  const typed = new TypedFormulas(stored);
  const repairs = repair(new Draft(stored), typed, findBrokenCalls(stored), locator(new Map()));
  const fixed: string[] = [];
  const texts = new Map<StoredFormula, string>();
  for (const { name: sheet, cells } of stored.sheets) {
    for (const cell of cells) {
      if (!cell.formula || cell.formula.kind === "table") continue;
      const parts = typed.ofCell(cell.formula, sheet);
      texts.set(cell.formula, printFormula(parts));
      if (!inspect(parts, stored.sheets, typed.findName, sheet, cell).obstacle) continue;
      fixed.push(placeName({ ...cell, sheet }));
      cell.formula = undefined;
    }
  }
  const { book, lost } = toReadBook(stored, typed, (formula) => texts.get(formula)!);
  book.names = book.names?.filter(({ formula }) => !somePart(parseFormula(formula), isExternal));
  if (fixed.length > 0)
    lost.unshift(
      `Formulas that need Excel, a macro or another file (their saved values stay, and never change): ${firstFew(fixed)}`,
    );
  return { book, lost, mended: repairs.length };
}
