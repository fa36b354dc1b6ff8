/**
 * The engine runs each OFFSET and INDIRECT beforehand, to learn which cells it leads to. One that uses a name from LET
 * or LAMBDA cannot be run alone, so its cells are learnt as its formula runs, and that formula then runs again.
 */
import type { IUnitRange } from "@univerjs/core";
import type { BaseAstNode, IFormulaDependencyTree as Formula, IFormulaRuntimeService } from "@univerjs/engine-formula";
import { onceEach } from "../once-each";
import { NODE } from "./nodes";
import { placeKey } from "./place-key";

/** By their edges. */
type Reads = Map<string, IUnitRange>;

interface Run {
  cell: IUnitRange;
  formula: string;
  /** Those for which the pass has had it wait, and those that it has read. */
  known: Reads | undefined;
  found: Reads;
}

const usesBoundName: (node: BaseAstNode) => boolean = onceEach(
  (node: BaseAstNode) => node.nodeType === NODE.boundName || node.getChildren().some(usesBoundName),
);

export class LateReads {
  /** The last run of each formula that has such a call. */
  private readonly runs = new Map<string, Run>();
  private readonly coming = new Map<string, Run>();

  constructor(private readonly runtime: IFormulaRuntimeService) {}

  beginPass(everyFormula: boolean): void {
    this.coming.clear();
    if (everyFormula) this.runs.clear();
  }

  private found({ subUnitId, row, column, formula }: Formula): Reads | undefined {
    const last = this.runs.get(placeKey(subUnitId, row, column));
    return last?.formula === formula ? last.found : undefined;
  }

  of(formula: Formula): IUnitRange[] {
    return [...(this.found(formula)?.values() ?? [])];
  }

  /** The pass will run this formula, which stands in `cell`. */
  expect(formula: Formula, cell: IUnitRange): void {
    const key = placeKey(formula.subUnitId, formula.row, formula.column);
    this.coming.set(key, { cell, formula: formula.formula, known: this.found(formula), found: new Map() });
  }

  /** A call of the running formula has led to these cells. */
  note(call: BaseAstNode, read: IUnitRange): void {
    const { currentSubUnitId, currentRow, currentColumn } = this.runtime;
    const key = placeKey(currentSubUnitId, currentRow, currentColumn);
    const run = this.coming.get(key);
    if (!run || !usesBoundName(call)) return;
    const { startRow, endRow, startColumn, endColumn } = read.range;
    run.found.set([read.sheetId, startRow, endRow, startColumn, endColumn].join(), {
      ...read,
      range: { ...read.range },
    });
    this.runs.set(key, run);
  }

  /** The cells of the formulas that have just read cells for which they did not wait. */
  tooEarly(): IUnitRange[] {
    return [...this.coming.values()]
      .filter(({ known, found }) => [...found.keys()].some((edges) => !known?.has(edges)))
      .map(({ cell }) => cell);
  }
}
