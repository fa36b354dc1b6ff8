/**
 * The engine lets a spill run over one that the same pass has made. And where a spill is blocked, it puts the cells in
 * the way back as the pass found them, and takes them for that spill's own from then on.
 */
import { Rectangle, type ICellData, type IRange, type Nullable } from "@univerjs/core";
import type { IFormulaCurrentConfigService, IFormulaRuntimeService } from "@univerjs/engine-formula";

/** A blocked spill covers only its formula's cell. */
export type Covered = IRange & { wanted?: IRange };

/** A cell in a blocked spill's way. */
interface Kept {
  row: number;
  column: number;
  /** As the sheet holds it. The engine gives a blank one empty text. */
  cell: ICellData;
  isBlank: boolean;
  result: Nullable<ICellData>;
}

/** The engine's tests of a spill, each of which ends with the cells that it wants. */
type Tests = Record<string, (...args: unknown[]) => boolean>;

/** Of a spill's cells but the first. */
function someCell(range: IRange, holds: (row: number, column: number) => boolean | void): boolean {
  const { startRow, endRow, startColumn, endColumn } = range;
  for (let row = startRow; row <= endRow; row += 1)
    for (let column = row === startRow ? startColumn + 1 : startColumn; column <= endColumn; column += 1)
      if (holds(row, column)) return true;
  return false;
}

export class BlockedSpills {
  /** What the running formula has covered earlier in this pass, if it has run before. */
  private own: Nullable<IRange>;
  private blocked: { range: Covered; kept: Kept[] } | undefined;

  constructor(
    private readonly runtime: IFormulaRuntimeService,
    private readonly context: IFormulaCurrentConfigService,
  ) {
    const tests = runtime as unknown as Tests;
    const widen = (name: string, also?: (range: IRange) => boolean): void => {
      const test = tests[name].bind(runtime);
      tests[name] = (...args): boolean => {
        const range = args.at(-1) as IRange;
        if (!test(...args) && !also?.(range)) return false;
        this.blocked ??= { range, kept: this.cellsIn(range) };
        return true;
      };
    };
    widen("_checkIfArrayFormulaRangeHasData", (range) => this.crossesNewSpill(range));
    widen("_checkIfArrayFormulaExceeded");
    // It would take a formula that covers one cell for an old-style array.
    tests["_isCurrentSingleCellArrayFormulaRange"] = (): boolean => false;
  }

  private onThisSheet<T>(byUnit: Record<string, Nullable<Record<string, T>>>): T | undefined {
    return byUnit[this.runtime.currentUnitId]?.[this.runtime.currentSubUnitId];
  }

  private crossesNewSpill(range: IRange): boolean {
    const [{ own }, spilled] = [this, this.onThisSheet(this.runtime.getRuntimeArrayFormulaCellData())];
    const isOwn = (row: number, column: number): boolean =>
      !!own && Rectangle.contains(own, { startRow: row, endRow: row, startColumn: column, endColumn: column });
    return someCell(range, (row, column) => !!spilled?.getValue(row, column) && !isOwn(row, column));
  }

  private cellsIn(range: IRange): Kept[] {
    const { cellData } = this.onThisSheet(this.context.getUnitData())!;
    const [results, kept] = [this.onThisSheet(this.runtime.getUnitData())!, [] as Kept[]];
    someCell(range, (row, column) => {
      const cell = cellData.getValue(row, column);
      if (cell)
        kept.push({ row, column, cell, isBlank: (cell.v ?? null) === null, result: results.getValue(row, column) });
    });
    return kept;
  }

  /** `store` gives the running formula's result to the engine. */
  around(store: () => void): void {
    const { runtime } = this;
    this.own = this.onThisSheet(runtime.getUnitArrayFormula())?.[runtime.currentRow]?.[runtime.currentColumn];
    store();
    if (!this.blocked) return;
    const [{ range, kept }, results] = [this.blocked, this.onThisSheet(runtime.getUnitData())!];
    this.blocked = undefined;
    Object.assign(range, { wanted: { ...range }, endRow: range.startRow, endColumn: range.startColumn });
    for (const { row, column, cell, isBlank, result } of kept) {
      if (isBlank) delete cell.v;
      if (result) results.setValue(row, column, result);
      // Null clears what this formula last spilled there.
      else if (results.getValue(row, column)) results.realDeleteValue(row, column);
    }
  }
}
