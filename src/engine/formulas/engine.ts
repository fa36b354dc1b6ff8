import {
  CellValueType,
  DateSystem,
  IUniverInstanceService,
  type ICellData,
  UniverInstanceType,
  type Injector,
  type IWorkbookData,
  type Univer,
  type Workbook,
} from "@univerjs/core";
import {
  ALL_IMPLEMENTED_FUNCTIONS_SET,
  BaseFunction,
  BaseReferenceObject,
  FormulaDataModel,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  IFunctionService,
  Interpreter,
} from "@univerjs/engine-formula";
import { FUNCTIONS } from "../../functions";
import { NAMESPACE } from "../../functions/formula-text";
import { mendBuiltIns } from "./built-ins";
import { Calculation } from "./calculation";
import { headgateFunctions } from "./calls";
import { choicesOverArrays } from "./choices";
import { hastenComparisons } from "./comparisons";
import { Addresses } from "./direct/addresses";
import { Evaluator } from "./direct/evaluator";
import { EarlyReads } from "./early-reads";
import { isOnSheet } from "./edges";
import { ErrorLog } from "./error-log";
import { mendInterpreter } from "./interpreter";
import { LateReads } from "./late-reads";
import { cellDataNow } from "./old-spills";
import { operators } from "./operators";
import { mendParser } from "./parser";
import { cacheRanges } from "./ranges/cache";
import { referenceFunctions } from "./references";
import { mendResults } from "./results";
import { expectedSpills, type SavedSpill } from "./spills";
import { stretcher } from "./stretch";

/** One workbook on Univer, with our functions and with the mends that make it calculate as Excel does. */
export interface Engine {
  injector: Injector;
  book: Workbook;
  calculation: Calculation;
  log: ErrorLog;
}

const OUR_NAMES = new Set(FUNCTIONS.map(({ name }) => `${NAMESPACE}.${name}`));

/** Whether a formula can call a function of this name: a built-in one, or ours with its namespace. */
export function knowsFunction(name: string): boolean {
  const upper = name.toUpperCase();
  return ALL_IMPLEMENTED_FUNCTIONS_SET.has(upper) || OUR_NAMES.has(upper);
}

/** A sheet here is smaller than Excel's. Cells past its edge are blank, where the engine would give #NAME?. */
function isPastExcelsEdge(this: BaseReferenceObject): boolean {
  return !isOnSheet(this.getRangePosition());
}

const readCell = BaseReferenceObject.prototype.getCellValueObject;

/** The engine would read a number as text once its cell is formatted as text. */
function readCellAsHeld(this: BaseReferenceObject, cell: ICellData): ReturnType<typeof readCell> {
  const value = readCell.call(this, cell);
  return cell.t === CellValueType.NUMBER && value.isString() ? readCell.call(this, { ...cell, s: null }) : value;
}

const makeReference = BaseFunction.prototype.createReferenceObject;

/** The references that INDEX makes for a list of places would read spilled cells as the last calculation left them. */
function makeLiveReference(
  this: BaseFunction,
  ...[source, range]: Parameters<typeof makeReference>
): ReturnType<typeof makeReference> {
  const made = makeReference.call(this, source, range);
  if (made instanceof BaseReferenceObject && source instanceof BaseReferenceObject) {
    made.setArrayFormulaRange(source.getArrayFormulaRange());
    made.setRuntimeArrayFormulaCellData(source.getRuntimeArrayFormulaCellData());
    made.setRuntimeArrayFormulaRange(source.getRuntimeArrayFormulaRange());
  }
  return made;
}

/** Loads a workbook into a Univer whose plugins are registered, and starts to calculate it. */
export function startEngine(univer: Univer, snapshot: Partial<IWorkbookData>, saved: SavedSpill[] = []): Engine {
  const injector = univer.__getInjector();
  univer.createUnit(UniverInstanceType.UNIVER_SHEET, snapshot);
  const book = injector.get(IUniverInstanceService).getCurrentUnitOfType<Workbook>(UniverInstanceType.UNIVER_SHEET)!;
  const runtime = injector.get(IFormulaRuntimeService);
  const functions = injector.get(IFunctionService);
  const log = new ErrorLog();
  const reads = new EarlyReads();
  const late = new LateReads(runtime);
  const evaluator = new Evaluator(new Addresses(injector), reads);

  BaseReferenceObject.prototype.isExceedRange = isPastExcelsEdge;
  BaseReferenceObject.prototype.getCellValueObject = readCellAsHeld;
  BaseReferenceObject.prototype.getCellData = cellDataNow;
  BaseFunction.prototype.createReferenceObject = makeLiveReference;
  functions.registerExecutors(
    ...operators(),
    ...choicesOverArrays(),
    ...referenceFunctions(runtime),
    stretcher(),
    ...headgateFunctions((definition, results) => log.note(definition, results)),
  );
  // The engine would look the workbook up for this at every call of a function.
  injector.get(IFormulaCurrentConfigService).getDateSystem = (): DateSystem =>
    snapshot.dateSystem ?? DateSystem.Date1900;
  // Before each pass it would search every cell for a kind of saved spill that is never given to it.
  injector.get(FormulaDataModel)["_initSheetArrayFormulaData"] = (): void => {};
  cacheRanges(runtime);
  hastenComparisons();
  mendBuiltIns(functions);
  mendParser(injector, book);
  mendInterpreter(injector.get(Interpreter), { runtime, reads, late, log, evaluator });
  mendResults(injector, log, reads);

  const calculation = new Calculation(injector, book, log, reads, late, expectedSpills(book, saved));
  calculation.calculateAll();
  return { injector, book, calculation, log };
}
