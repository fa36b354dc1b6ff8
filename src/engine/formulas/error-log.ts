import { CellError, type Result } from "../../functions/cells/cell";
import type { Definition } from "../../functions/cells/definition";
import type { Position } from "../../sheet/address";
import { placeKey } from "./place-key";

/** An error of a call's own making. */
export interface LoggedError {
  functionName: string;
  code: string;
  message: string;
  /** Its place in the call's result. */
  offset: Position;
}

export interface LoggedCell extends Position {
  sheetId: string;
  /** For each call in the cell's formula that failed, its errors. */
  calls: LoggedError[][];
  /** Why the formula was too large to compute, if it was. */
  refusal?: string;
}

const MOST_ERRORS_OF_A_CALL = 1000;

const keyOf = (sheetId: string, { row, column }: Position): string => placeKey(sheetId, row, column);

/** The errors that our functions gave, by cell, the last time that each cell was calculated. */
export class ErrorLog {
  private readonly cells = new Map<string, LoggedCell>();
  private current: LoggedError[][] = [];
  private refusal: string | undefined;

  /** The engine is starting on a formula. */
  begin(): void {
    this.current = [];
    this.refusal = undefined;
  }

  /** The formula is past a limit, and gives #NUM! whatever else is in it. */
  refuse(message: string): void {
    this.refusal ??= message;
    this.current = [
      [{ functionName: "The formula", code: "#NUM!", message: this.refusal, offset: { row: 0, column: 0 } }],
    ];
  }

  get refusing(): boolean {
    return this.refusal !== undefined;
  }

  note({ name }: Definition, results: Result[][]): void {
    const errors: LoggedError[] = [];
    results.forEach((cells, row) =>
      cells.forEach((result, column) => {
        if (!(result instanceof CellError) || result.inherited || errors.length === MOST_ERRORS_OF_A_CALL) return;
        errors.push({ functionName: name, code: result.code, message: result.message, offset: { row, column } });
      }),
    );
    if (errors.length > 0) this.current.push(errors);
  }

  /** The engine has finished the formula in this cell. */
  end(sheetId: string, cell: Position): void {
    if (this.current.length > 0)
      this.cells.set(keyOf(sheetId, cell), { sheetId, ...cell, calls: this.current, refusal: this.refusal });
    else if (this.cells.size > 0) this.cells.delete(keyOf(sheetId, cell));
  }

  clear(): void {
    this.cells.clear();
  }

  at(sheetId: string, cell: Position): LoggedCell | undefined {
    return this.cells.get(keyOf(sheetId, cell));
  }

  all(): LoggedCell[] {
    return [...this.cells.values()];
  }
}
