/** The cells at an address, in the pass that is running. */
import { AbsoluteRefType, type Injector, type IRange } from "@univerjs/core";
import {
  IFormulaRuntimeService,
  ReferenceNodeFactory,
  type BaseAstNode,
  type BaseReferenceObject,
} from "@univerjs/engine-formula";
import { cellsUnder } from "../ranges/cache";
import type { Operand } from "../values";
import type { Address, Corner } from "./expression";

/** How far a copy of a filled formula is from the cell for which it is written. */
export interface Offset {
  refOffsetX: number;
  refOffsetY: number;
}

const rowOf = ({ row, fixed }: Corner, { refOffsetY }: Offset): number =>
  fixed & AbsoluteRefType.ROW ? row : row + refOffsetY;

const columnOf = ({ column, fixed }: Corner, { refOffsetX }: Offset): number =>
  fixed & AbsoluteRefType.COLUMN ? column : column + refOffsetX;

/** With its `$` marks, by which the engine moves it for each copy. */
export function rangeOf({ first, last = first }: Address, offset: Offset): IRange {
  return {
    startRow: rowOf(first, offset),
    startColumn: columnOf(first, offset),
    endRow: rowOf(last, offset),
    endColumn: columnOf(last, offset),
    startAbsoluteRefType: first.fixed,
    endAbsoluteRefType: last.fixed,
  };
}

/** The engine's reference to one cell, which it does not export. */
type CellReference = BaseReferenceObject & { _createRange(range: IRange): BaseReferenceObject };

export class Addresses {
  private readonly runtime: IFormulaRuntimeService;
  private readonly node: BaseAstNode;
  /** For each sheet, a reference through which all its cells are read. */
  private readers = new Map<string, CellReference>();
  private pass: object | undefined;

  constructor(injector: Injector) {
    this.runtime = injector.get(IFormulaRuntimeService);
    this.node = injector.get(ReferenceNodeFactory).checkAndCreateNodeType("A1")!;
  }

  private cellOn(sheetId: string): CellReference {
    this.node.execute();
    const cell = this.node.getValue() as CellReference;
    cell.setForcedSheetIdDirect(sheetId);
    return cell;
  }

  /** Call it before each formula. */
  begin(): void {
    const pass = this.runtime.getCalculationCache!();
    if (pass !== this.pass) this.readers = new Map();
    this.pass = pass;
  }

  private reader(sheetId: string): CellReference {
    let reader = this.readers.get(sheetId);
    if (!reader) this.readers.set(sheetId, (reader = this.cellOn(sheetId)));
    return reader;
  }

  /** Some functions treat a reference to a cell otherwise than a range of one. */
  cell(sheetId: string, range: IRange): BaseReferenceObject {
    const cell = this.cellOn(sheetId);
    cell.setRangeData(range);
    return cell;
  }

  range(sheetId: string, range: IRange): BaseReferenceObject {
    return this.reader(sheetId)._createRange(range);
  }

  /** Of the range's first cell. */
  value(sheetId: string, range: IRange): Operand {
    const reader = this.reader(sheetId);
    return cellsUnder(reader, range)!.firstValue(reader, range.startRow, range.startColumn);
  }
}
