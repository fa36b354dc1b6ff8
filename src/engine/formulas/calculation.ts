import { MAX_COLS, MAX_ROWS } from "@borgar/fx";
import { ICommandService, type ICommandInfo, type Injector, type IUnitRange, type Workbook } from "@univerjs/core";
import {
  AstTreeBuilder,
  FormulaCalculationTriggerService,
  FormulaDataModel,
  FormulaExecutedStateType,
  ICalculateFormulaService,
  IDefinedNamesService,
  SetFormulaCalculationNotificationMutation,
  SetTriggerFormulaCalculationStartMutation,
  type CalculateFormulaService,
  type IFormulaDatasetConfig,
} from "@univerjs/engine-formula";
import {
  InsertColMutation,
  InsertRowMutation,
  InsertSheetMutation,
  MoveColsMutation,
  MoveRangeMutation,
  MoveRowsMutation,
  RemoveColMutation,
  RemoveRowMutation,
  RemoveSheetMutation,
  SetWorksheetColumnCountMutation,
  SetWorksheetNameMutation,
  SetWorksheetRowCountMutation,
} from "@univerjs/sheets";
import type { EarlyReads } from "./early-reads";
import type { ErrorLog } from "./error-log";
import type { LateReads } from "./late-reads";
import { takeOverSchedule } from "./schedule";
import { anchorOf, reshapedCells, spillsOf, unmatched, type Spill } from "./spills";

/** Each pass settles one more link in a chain of spills whose sizes depend on each other. */
const MOST_PASSES = 100;

/** An OFFSET by a random number leads to new cells for ever. */
const MOST_PASSES_FOR_READS = 20;

/** After these, every formula is calculated again: cells have moved, or references have changed their meaning. */
const RESHAPING = new Set(
  [
    InsertColMutation,
    InsertRowMutation,
    InsertSheetMutation,
    MoveColsMutation,
    MoveRangeMutation,
    MoveRowsMutation,
    RemoveColMutation,
    RemoveRowMutation,
    RemoveSheetMutation,
    SetWorksheetNameMutation,
  ].map(({ id }) => id),
);

/**
 * Runs calculations to their true end, and says when that is.
 *
 * The engine orders formulas by the cells that hold them, so one that reads a spilled cell may run too early. It makes
 * up for that with one more pass, which leaves a chain of spills stale. Here a formula stands for all the cells that it
 * last spilled to, and passes go on until no spill changes its size.
 */
export class Calculation {
  private readonly commands: ICommandService;
  private readonly trigger: FormulaCalculationTriggerService;
  private readonly listeners = new Set<() => void>();
  private wakers: (() => void)[] = [];
  private failure: Error | undefined;
  /** As the last pass left them, and as the running pass found them: an edit in between may have removed some. */
  private spills = { left: new Map<string, Spill>(), found: new Map<string, Spill>() };
  private passes = 0;

  constructor(
    private readonly injector: Injector,
    private readonly book: Workbook,
    private readonly log: ErrorLog,
    private readonly reads: EarlyReads,
    private readonly late: LateReads,
    /** Where a file says that its results spilled. They order the first pass, which is then most often the last. */
    private expected: Map<string, Spill> | undefined,
  ) {
    this.commands = injector.get(ICommandService);
    this.trigger = injector.get(FormulaCalculationTriggerService);
    this.takeOverPasses();
    takeOverSchedule(
      injector,
      () => book.getSheetOrders() as string[],
      () => this.expected ?? this.spills.found,
      late,
    );
    injector.get(IDefinedNamesService).update$.subscribe(() => this.calculateAll());
    this.commands.onCommandExecuted((command) => this.afterCommand(command));
  }

  calculateAll(): void {
    this.request({ forceCalculation: true });
  }

  /** Resolves once nothing is left to calculate. */
  async settled(): Promise<void> {
    while (this.busy()) {
      if (this.trigger["_executionInProgress"]) {
        await new Promise<void>((wake) => this.wakers.push(wake));
      } else {
        // Skips the pause in which the engine gathers a typist's edits.
        clearTimeout(this.trigger["_timer"]);
        this.trigger["_flush"]();
      }
    }
    if (this.failure) throw this.failure;
  }

  onSettled(listener: () => void): void {
    this.listeners.add(listener);
  }

  private busy(): boolean {
    const { trigger } = this;
    return (
      trigger["_executionInProgress"] || trigger["_hasPendingCalculation"] || trigger["_waitingCommandQueue"].length > 0
    );
  }

  private request(dirty: { forceCalculation: true } | { dirtyRanges: IUnitRange[] }): void {
    this.commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, dirty, { onlyLocal: true });
  }

  private currentSpills(): Map<string, Spill> {
    return spillsOf(this.book, this.injector.get(FormulaDataModel));
  }

  private takeOverPasses(): void {
    const service = this.injector.get(ICalculateFormulaService) as CalculateFormulaService;
    const execute = service.execute.bind(service);
    service["_executeStep"] = (): Promise<true> => service["_apply"]().then(() => true);
    service.execute = async (config: IFormulaDatasetConfig): Promise<void> => {
      try {
        this.spills.found = this.currentSpills();
        this.reads.beginPass(config.forceCalculate === true);
        this.late.beginPass(config.forceCalculate === true);
        if (config.forceCalculate) this.log.clear();
        await execute({ ...config, forceCalculate: config.forceCalculate || this.recovering() });
      } catch (thrown) {
        this.failure = new Error(`The workbook could not be calculated (${String(thrown)}).`, { cause: thrown });
        const ended = { functionsExecutedState: FormulaExecutedStateType.NOT_EXECUTED };
        this.commands.syncExecuteCommand(SetFormulaCalculationNotificationMutation.id, ended, { onlyLocal: true });
      }
    };
  }

  /** A failed calculation leaves stale cells anywhere, so the next one starts afresh. */
  private recovering(): boolean {
    const failed = this.failure !== undefined;
    this.failure = undefined;
    return failed;
  }

  private afterCommand({ id, params }: ICommandInfo): void {
    if (RESHAPING.has(id)) {
      this.injector.get(AstTreeBuilder).cacheService.clearCompiled();
      this.calculateAll();
    }
    if (id !== SetFormulaCalculationNotificationMutation.id) return;
    const { functionsExecutedState: state } = params as { functionsExecutedState?: FormulaExecutedStateType };
    if (state === undefined) return;
    if (state !== FormulaExecutedStateType.STOP_EXECUTION && !this.failure) this.followSpills();
    this.wakers.splice(0).forEach((wake) => wake());
    if (!this.busy()) this.listeners.forEach((listener) => listener());
  }

  /** A spill that was expected, but has not come, may have put formulas in a circle that is not there. */
  private wasMisled(now: Map<string, Spill>): boolean {
    const { expected } = this;
    this.expected = undefined;
    return expected !== undefined && unmatched(expected, now).length > 0;
  }

  private followSpills(): void {
    const now = this.currentSpills();
    if (this.wasMisled(now)) this.calculateAll();
    const { left, found } = this.spills;
    const unsettled = new Map(
      [...now].filter(([key]) => left.has(key) || found.has(key) || !this.reads.wasTimely(key)),
    );
    const dirtyRanges = [...reshapedCells(left, unsettled), ...reshapedCells(found, unsettled)];
    if (this.passes < MOST_PASSES_FOR_READS) dirtyRanges.push(...this.late.tooEarly());
    const blocked = [...now.values()].filter((spill) => spill.blocked);
    const grown = blocked.filter((spill) => this.makeRoom(spill));
    this.spills.left = now;
    this.passes = dirtyRanges.length + grown.length === 0 ? 0 : this.passes + 1;
    if (this.passes > MOST_PASSES) {
      this.passes = 0;
      this.failure = new Error("The workbook could not be calculated: a spilled result keeps changing its own size.");
    } else if (this.passes > 0) {
      this.request({ dirtyRanges: [...dirtyRanges, ...blocked.map(anchorOf)] });
    }
  }

  /** A sheet here is smaller than Excel's, and grows to take a spill, unless that is a whole column or row. */
  private makeRoom({ unitId, sheetId, range }: Spill): boolean {
    const sheet = this.book.getSheetBySheetId(sheetId)!;
    const lacks = (start: number, end: number, size: number, last: number): boolean =>
      end >= size && end <= last && end - start + 1 !== size;
    const rows = lacks(range.startRow, range.endRow, sheet.getRowCount(), MAX_ROWS);
    const columns = lacks(range.startColumn, range.endColumn, sheet.getColumnCount(), MAX_COLS);
    const size = { unitId, subUnitId: sheetId, rowCount: range.endRow + 1, columnCount: range.endColumn + 1 };
    if (rows) this.commands.syncExecuteCommand(SetWorksheetRowCountMutation.id, size);
    if (columns) this.commands.syncExecuteCommand(SetWorksheetColumnCountMutation.id, size);
    return rows || columns;
  }
}
