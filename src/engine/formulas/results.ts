import type { Injector, IRange } from "@univerjs/core";
import { ErrorType, IFormulaCurrentConfigService, IFormulaRuntimeService } from "@univerjs/engine-formula";
import { fixedSizeOf } from "../cells";
import { BlockedSpills } from "./blocked-spills";
import type { EarlyReads } from "./early-reads";
import type { ErrorLog } from "./error-log";
import { checkSize, MOST_CELLS, TOO_MANY_SPILLED, TooLarge } from "./limits";
import { hastenSpillTest } from "./old-spills";
import { cellValue, forgetCells } from "./ranges/cache";
import { anchorKey } from "./spills";
import {
  arrayOf,
  elementOf,
  fault,
  isReference,
  type Operand,
  operandOf,
  sizeOf,
  zeroIfBlank,
  type Variant,
} from "./values";

/** A formula never leaves a cell blank: what it reads from a blank cell shows, and counts, as 0. Nor does a cell hold NaN. */
function inCell(value: Operand): Operand {
  return value.isNumber() && !Number.isFinite(value.getValue()) ? fault(ErrorType.NUM) : zeroIfBlank(value);
}

const cellsIn = (range: IRange | undefined): number =>
  range ? (range.endRow - range.startRow + 1) * (range.endColumn - range.startColumn + 1) : 0;

/** Steps in as each formula's result is stored: logs its errors, and shapes it as Excel would. */
export function mendResults(injector: Injector, log: ErrorLog, reads: EarlyReads): void {
  const runtime = injector.get(IFormulaRuntimeService);
  const context = injector.get(IFormulaCurrentConfigService);
  const setCurrent = runtime.setCurrent.bind(runtime);
  const storeOther = runtime.setRuntimeOtherData.bind(runtime);
  const store = runtime.setRuntimeData.bind(runtime);

  const blocked = new BlockedSpills(runtime, context);
  hastenSpillTest(runtime, context);

  runtime.setCurrent = (row, column, rowCount, columnCount, sheetId, unitId): void => {
    log.begin();
    reads.beginFormula();
    // The engine remembers the size that the sheet had when the formula was entered.
    const sheet = context.getUnitData()[unitId]?.[sheetId];
    setCurrent(row, column, sheet?.rowCount ?? rowCount, sheet?.columnCount ?? columnCount, sheetId, unitId);
  };

  // A conditional format's or a validation's formula.
  runtime.setRuntimeOtherData = (...result): void => {
    reads.endFormula();
    storeOther(...result);
  };

  const here = (rows: number, columns: number): IRange => {
    const { currentRow: row, currentColumn: column } = runtime;
    return { startRow: row, endRow: row + rows - 1, startColumn: column, endColumn: column + columns - 1 };
  };

  const preserve = runtime.preserveCurrentCellData.bind(runtime);
  runtime.preserveCurrentCellData = (): void => {
    preserve();
    forgetCells(runtime, runtime.currentSubUnitId, here(1, 1));
  };

  /** The size of each spill as it now stands, in the pass whose results these are. */
  let spilled = { results: {}, total: 0, cells: new Map<string, number>() };
  const countSpill = (unitId: string, sheetId: string, range: IRange): void => {
    if (spilled.results !== runtime.getUnitData()) {
      spilled = { results: runtime.getUnitData(), total: 0, cells: new Map() };
      for (const [id, rows] of Object.entries(context.getArrayFormulaRange()[unitId] ?? {}))
        for (const old of Object.values(rows ?? {}).flatMap((line) => Object.values<IRange>(line ?? {})))
          if (old) resize(anchorKey({ unitId, sheetId: id, range: old }), cellsIn(old));
    }
    const key = anchorKey({ unitId, sheetId, range });
    resize(key, 0);
    checkSize(range.endRow - range.startRow + 1, range.endColumn - range.startColumn + 1);
    if (spilled.total + cellsIn(range) > MOST_CELLS) throw new TooLarge(TOO_MANY_SPILLED);
    resize(key, cellsIn(range));
  };
  const resize = (key: string, cells: number): void => {
    spilled.total += cells - (spilled.cells.get(key) ?? 0);
    spilled.cells.set(key, cells);
  };

  const shaped = (result: Variant, unitId: string, sheetId: string, old: IRange | undefined): Operand => {
    const operand = (isReference(result) ? cellValue(result) : undefined) ?? operandOf(result);
    const cell = context.getUnitData()[unitId]?.[sheetId]?.cellData.getValue(runtime.currentRow, runtime.currentColumn);
    const { rows, columns } = fixedSizeOf(cell) ?? sizeOf(operand);
    if (old || rows * columns > 1) countSpill(unitId, sheetId, here(rows, columns));
    return arrayOf(rows, columns, (down, across) => inCell(elementOf(operand, down, across)));
  };

  runtime.setRuntimeData = (result: Variant): void => {
    const { currentUnitId: unitId, currentSubUnitId: sheetId, currentRow: row, currentColumn: column } = runtime;
    const old = context.getArrayFormulaRange()[unitId]?.[sheetId]?.[row]?.[column];
    let operand = fault(ErrorType.NUM);
    try {
      operand = shaped(result, unitId, sheetId, old);
    } catch (thrown) {
      if (!(thrown instanceof TooLarge)) throw thrown;
      log.refuse(thrown.message);
    }
    log.end(sheetId, { row, column });
    reads.endFormula();
    const { rows, columns } = sizeOf(operand);
    if (rows * columns > 1) reads.spilled(unitId, sheetId, here(rows, columns));
    blocked.around(() => store(operand));
    forgetCells(runtime, sheetId, here(rows, columns));
    if (old) forgetCells(runtime, sheetId, old);
  };
}
