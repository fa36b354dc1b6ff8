import { LocaleType, LogLevel, Univer } from "@univerjs/core";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import type { Book } from "../xlsx/book";
import { coveredBy } from "../xlsx/cell-map";
import { toRange } from "./cells";
import { startEngine } from "./formulas/engine";
import type { SavedSpill } from "./formulas/spills";
import { BLANK_SHEET, toSnapshot } from "./snapshot";
import { EmbeddedWorkbook } from "./workbook";

export { knowsFunction } from "./formulas/engine";

export type HeadlessWorkbook = EmbeddedWorkbook & { close(): void };

/** None where a circle is iterated: its result depends on the order of calculation. */
function savedSpills({ sheets, iteration }: Book): SavedSpill[] {
  return (iteration ? [] : sheets).flatMap(({ name, cells }) =>
    cells.filter(({ spill }) => spill).map((cell) => ({ sheet: name, range: toRange(coveredBy(cell)) })),
  );
}

/** A calculated workbook with no grid: `book`, or else one empty sheet named Sheet1. No saved result is kept. */
export async function openHeadless(book: Book = { sheets: [BLANK_SHEET] }): Promise<HeadlessWorkbook> {
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: {} },
    logLevel: LogLevel.SILENT,
  });
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, { initialFormulaComputing: CalculationMode.NO_CALCULATION });
  try {
    const engine = startEngine(univer, toSnapshot(book), savedSpills(book));
    await engine.calculation.settled();
    const workbook = new EmbeddedWorkbook(engine);
    workbook.readers().forEach(({ id }, index) => workbook.addRules(id, book.sheets[index]));
    return Object.assign(workbook, { close: (): void => univer.dispose() });
  } catch (thrown) {
    univer.dispose();
    throw thrown;
  }
}
