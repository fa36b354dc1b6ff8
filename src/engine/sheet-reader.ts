import { ObjectMatrix, type ICellData, type IRange, type Nullable, type Worksheet } from "@univerjs/core";
import {
  FormulaDataModel,
  IDefinedNamesService,
  IFormulaRuntimeService,
  type IDefinedNamesServiceParam,
} from "@univerjs/engine-formula";
import { cellArea, parseArea, splitSheet, type Area, type Position } from "../sheet/address";
import { isErrorValue, type Value } from "../sheet/spec";
import type { Block } from "../sheet/workbook";
import { toArea, valueOf } from "./cells";
import type { Engine } from "./formulas/engine";
import { tabulate } from "./formulas/values";
import type { HeldStyle } from "./styles";
import { unshownOf } from "./unshown";

/** Reads one sheet as it stands. It does not wait for calculation. */
export class SheetReader {
  private readonly model: FormulaDataModel;
  private readonly unitId: string;
  readonly id: string;

  constructor(
    private readonly engine: Engine,
    readonly sheet: Worksheet,
  ) {
    this.model = engine.injector.get(FormulaDataModel);
    this.unitId = sheet.getUnitId();
    this.id = sheet.getSheetId();
  }

  value({ row, column }: Position): Value {
    const spilled: Nullable<ICellData> = this.model.getArrayFormulaCellData()[this.unitId]?.[this.id]?.[row]?.[column];
    return valueOf(this.sheet.getCellRaw(row, column)) ?? valueOf(spilled);
  }

  formula({ row, column }: Position): string | null {
    return this.model.getFormulaStringByCell(row, column, this.id, this.unitId) ?? null;
  }

  private each<T>({ row, column, rows, columns }: Area, read: (cell: Position) => T): T[][] {
    return tabulate(rows, columns, (down, across) => read({ row: row + down, column: column + across }));
  }

  values(area: Area): Value[][] {
    return this.each(area, (cell) => this.value(cell));
  }

  block(area: Area): Block {
    return { values: this.values(area), formulas: this.each(area, (cell) => this.formula(cell)) };
  }

  get isProtected(): boolean {
    return unshownOf(this.sheet).protected ?? false;
  }

  /** Whether the sheet's protection keeps the user from changing the cell. */
  isLocked({ row, column }: Position): boolean {
    const style = this.engine.book.getStyles().getStyleByCell(this.sheet.getCellRaw(row, column));
    return this.isProtected && !(style as Nullable<HeldStyle>)?.unlocked;
  }

  private spillRanges(): ObjectMatrix<IRange> {
    return new ObjectMatrix<IRange>(this.model.getArrayFormulaRange()[this.unitId]?.[this.id] ?? {});
  }

  /** The cells that a formula's result covers. */
  spill(anchor: Position): Area {
    const range = this.spillRanges().getValue(anchor.row, anchor.column);
    const value = this.value(anchor);
    return range && !(isErrorValue(value) && value.error === "#SPILL!") ? toArea(range) : cellArea(anchor);
  }

  spills(): Area[] {
    const areas: Area[] = [];
    this.spillRanges().forValue((row, column) => void areas.push(this.spill({ row, column })));
    return areas;
  }

  /** The cells of circular references, but for those that iteration has settled. The engine shows them as numbers. */
  unsettled(): Position[] {
    const { circularReferences = [] } = this.engine.injector.get(IFormulaRuntimeService).getAllRuntimeData();
    return circularReferences.flatMap(({ sheetId, row, column, converged }) =>
      sheetId === this.id && !converged ? { row, column } : [],
    );
  }

  /** The smallest rectangle around the cells that hold a value or a formula. */
  used(): Area | undefined {
    const bounds = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    const include = (row: number, column: number): void => {
      bounds.startRow = Math.min(bounds.startRow, row);
      bounds.startColumn = Math.min(bounds.startColumn, column);
      bounds.endRow = Math.max(bounds.endRow, row);
      bounds.endColumn = Math.max(bounds.endColumn, column);
    };
    this.sheet.getCellMatrix().forValue((row, column, cell) => {
      if (cell?.f || cell?.si || valueOf(cell) !== null) include(row, column);
    });
    for (const { row, column, rows, columns } of this.spills()) include(row + rows - 1, column + columns - 1);
    return bounds.endRow < 0 ? undefined : toArea(bounds);
  }

  /** Every name that is scoped to this sheet. */
  definedNames(): IDefinedNamesServiceParam[] {
    const all = this.engine.injector.get(IDefinedNamesService).getDefinedNameMap(this.unitId) ?? {};
    return Object.values(all).filter(({ localSheetId }) => localSheetId === this.id);
  }

  /** Those of its names that stand for fixed cells of its own. */
  names(): Record<string, Area> {
    const own = this.sheet.getName().toLowerCase();
    return Object.fromEntries(
      this.definedNames().flatMap(({ name, formulaOrRefString }) => {
        const { sheet, address } = splitSheet(formulaOrRefString.replace(/^=/, ""));
        const fixed = sheet?.toLowerCase() === own && /^(\$[A-Z]+\$\d+:?)+$/i.test(address);
        const area = fixed ? parseArea(address) : undefined;
        return area ? [[name, area]] : [];
      }),
    );
  }
}
