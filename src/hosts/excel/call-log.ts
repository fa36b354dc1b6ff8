import { ownError, type CellError, type Result } from "../../functions/cells/cell";
import { parseArea, splitSheet } from "../../sheet/address";
import type { CallError } from "../../sheet/workbook";

/**
 * What Excel has asked of our functions. Its API cannot read an error's message back from a cell, so the pane gets
 * messages from here. Errors are kept only while someone is collecting them.
 */
export class CallLog {
  private running = 0;
  private lastActive = 0;
  private readonly collections = new Set<Map<string, CallError>>();

  /** Notes that a call has begun, and gives the function that notes its results. */
  begin(functionName: string, address: string | undefined): (results: Result[][]) => void {
    this.running += 1;
    return (results) => {
      this.running -= 1;
      this.lastActive = Date.now();
      if (address && this.collections.size > 0) this.keep(functionName, address, ownError(results));
    };
  }

  /** How long ago the last call ended; 0 while one is running. */
  idleMs(): number {
    return this.running > 0 ? 0 : Date.now() - this.lastActive;
  }

  /** The first error of its own making from each call that ends during `work`. */
  async collect(work: () => Promise<void>): Promise<CallError[]> {
    const errors = new Map<string, CallError>();
    this.collections.add(errors);
    try {
      await work();
    } finally {
      this.collections.delete(errors);
    }
    return [...errors.values()];
  }

  private keep(functionName: string, reference: string, error: CellError | undefined): void {
    if (!error) return;
    const { sheet, address } = splitSheet(reference);
    // A legacy array formula's address is its whole range.
    const area = parseArea(address);
    if (!area || sheet === undefined) return;
    const { code, message } = error;
    // A sheet's name cannot hold brackets, so any are the workbook's name.
    const entry = {
      sheet: sheet.replace(/^\[.*\]/, ""),
      row: area.row,
      column: area.column,
      functionName,
      code,
      message,
    };
    // Excel may calculate a cell more than once in one pass.
    for (const errors of this.collections) errors.set(JSON.stringify(entry), entry);
  }
}
