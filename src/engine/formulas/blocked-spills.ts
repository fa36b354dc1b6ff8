/** Where a spill is blocked, the engine puts its cells back as the pass found them, and so loses their new results. */
import type { ICellData, IRange, Nullable } from "@univerjs/core";
import type { IFormulaCurrentConfigService, IFormulaRuntimeService } from "@univerjs/engine-formula";

interface Kept {
  row: number;
  column: number;
  /** As the sheet holds it. The engine gives a blank one empty text. */
  cell: ICellData;
  isBlank: boolean;
  result: Nullable<ICellData>;
}

/** Gives a function that stores a formula's result through `store`, and leaves the cells that block it as they were. */
export function sparingBlockers(
  runtime: IFormulaRuntimeService,
  context: IFormulaCurrentConfigService,
): (store: () => void) => void {
  let kept: Kept[] = [];
  const results = (): ReturnType<IFormulaRuntimeService["getUnitData"]>[string] =>
    runtime.getUnitData()[runtime.currentUnitId];
  const keep = ({ startRow, endRow, startColumn, endColumn }: IRange): void => {
    const sheetId = runtime.currentSubUnitId;
    const cells = context.getUnitData()[runtime.currentUnitId][sheetId].cellData;
    kept = [];
    for (let row = startRow; row <= endRow; row += 1) {
      for (let column = row === startRow ? startColumn + 1 : startColumn; column <= endColumn; column += 1) {
        const cell = cells.getValue(row, column);
        if (cell)
          kept.push({
            row,
            column,
            cell,
            isBlank: (cell.v ?? null) === null,
            result: results()![sheetId].getValue(row, column),
          });
      }
    }
  };
  const tests = runtime as unknown as Record<string, (...args: unknown[]) => boolean>;
  for (const name of ["_checkIfArrayFormulaRangeHasData", "_checkIfArrayFormulaExceeded"]) {
    const isBlocked = tests[name].bind(runtime);
    tests[name] = (...args): boolean => {
      if (!isBlocked(...args)) return false;
      keep(args.at(-1) as IRange);
      return true;
    };
  }
  return (store) => {
    store();
    for (const { row, column, cell, isBlank, result } of kept.splice(0)) {
      const sheet = results()![runtime.currentSubUnitId];
      if (isBlank) delete cell.v;
      if (result) sheet.setValue(row, column, result);
      // Null clears what this formula last spilled there.
      else if (sheet.getValue(row, column)) sheet.realDeleteValue(row, column);
    }
  };
}
