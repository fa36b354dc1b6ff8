import { NAMESPACE } from "../functions/formula-text";
import type { Area, Position } from "../sheet/address";
import { knowsFunction } from "../engine/formulas/engine";
import { modelOf, stretchedArea } from "../engine/formulas/stretch";
import { words } from "../xlsx/formula/function-kinds";
import { isAddInCall } from "../xlsx/formula/intersection";
import type { FindName } from "../xlsx/formula/names";
import { cellsOf, isExternal, shifted } from "../xlsx/formula/references";
import { boundNames } from "../xlsx/formula/spelling";
import {
  isCall,
  isCells,
  isLeaf,
  isOperator,
  isSpace,
  parseFormula,
  printFormula,
  type Call,
  type Leaf,
  type Part,
} from "../xlsx/formula/tree";
import type { StoredSheet } from "../xlsx/read/stored-book";
import { unknownFunction } from "./error-words";
import type { Obstacle, Reason } from "./report";

export interface Read {
  sheet: string;
  area: Area;
}

/** What a formula does, the names that it uses included. */
export interface Inspection {
  reads: Read[];
  /** It also reads cells that are known only once it runs: on the sheets that it names, or anywhere. */
  roams?: "sheets" | "workbook";
  callsHeadgate: boolean;
  obstacle?: Obstacle;
}

/** The engine has functions of these names, but they need Excel, or are not Excel's and so must be macros. */
const NOT_EXCELS =
  words(`CELL GETPIVOTDATA IMAGE FORMULATEXT ARRAY_CONSTRAIN AVERAGE.WEIGHTED COMPARE CUBE DIVIDED EPOCHTODATE FLATTEN IMCOTH IMLOG
   IMTANH ISBETWEEN ISDATE ISEMAIL ISURL MARGINOFERROR MINUS MULTIPLY PLUS REGEXMATCH ROUNDBANK TO_DATE`);

/** The engine's results for these differ from Excel's on ordinary arguments. */
const UNTRUSTED =
  words(`ACCRINT ACCRINTM BITXOR DAVERAGE DCOUNT DCOUNTA DGET DMAX DMIN DPRODUCT DSTDEV DSTDEVP DSUM DVAR DVARP
   ODDFPRICE ODDFYIELD ODDLPRICE ODDLYIELD TBILLEQ`);

/** The engine's sheets end a little past their last cell, so it finds too few blanks in a whole column or row. */
function countsBlanksToEdge({ args }: Call, name: string): boolean {
  if (!/^COUNT(BLANK|IFS?)$/.test(name) || !args[0].some((part) => isLeaf(part, "range_beam"))) return false;
  return args.every((arg, index) => index % 2 === 0 || /^\s*(""|"="|"<>[^"].*|"<>"\s*&.*)\s*$/.test(printFormula(arg)));
}

const LINKED = "It refers to another workbook.";

/** Walks one formula. */
class Inspector {
  readonly found: Inspection = { reads: [], callsHeadgate: false };
  private readonly followed = new Set<string>();

  constructor(
    private readonly sheets: StoredSheet[],
    private readonly findName: FindName,
    private readonly sheet: string,
    private readonly cell: Position,
  ) {}

  visit(parts: Part[], bound: string[]): void {
    parts.forEach((part, index) => {
      if (isCall(part)) this.visitCall(part, bound, parts[index - 1]);
      else if (part.type === "operator") this.found.roams ??= part.value === ":" ? "sheets" : undefined;
      else if (isExternal(part)) this.stop("link", LINKED);
      else if (isCells(part)) this.visitCells(part);
      else if (part.type === "range_named") this.visitName(part.value, bound);
      else if (part.type === "structured" && !bound.includes(part.value.slice(1, -1).toUpperCase()))
        this.stopAtName(part.value);
      else if (part.type === "unknown") this.stop("unsupported", "Its formula cannot be read.");
    });
  }

  private stop(reason: Reason, message: string): void {
    this.found.obstacle ??= { reason, message };
  }

  private stopAtName(name: string): void {
    this.stop("name", `It uses ${name}, which the workbook does not define.`);
  }

  private visitCells(part: Leaf): void {
    const { sheet, area } = cellsOf(part);
    if (sheet === undefined) return void this.found.reads.push({ sheet: this.sheet, area });
    if (sheet.includes("[")) return this.stop("link", LINKED);
    const ends = sheet
      .split(":")
      .map((end) => this.sheets.findIndex(({ name }) => name.toLowerCase() === end.toLowerCase()));
    if (ends.includes(-1))
      return this.stop("link", `It refers to ${sheet}, which is not a worksheet of this workbook.`);
    for (const { name } of this.sheets.slice(Math.min(...ends), Math.max(...ends) + 1))
      this.found.reads.push({ sheet: name, area });
  }

  private visitName(name: string, bound: string[]): void {
    const key = name.toUpperCase();
    if (bound.includes(key) || this.followed.has(key)) return;
    this.followed.add(key);
    const named = this.findName(name, this.sheet);
    if (!named) this.stopAtName(name);
    else if ("area" in named) this.found.reads.push(named);
    else this.visit(shifted(parseFormula(named.formula), this.cell), []);
  }

  private visitCall(call: Call, bound: string[], before: Part | undefined): void {
    const name = call.name.toUpperCase();
    if (isOperator(before, "!")) this.stop("link", `It calls ${call.name} in another file.`);
    else if (name === "") {
      // After a LAMBDA, brackets hold its arguments.
      if (call.args.length > 1 && !isCall(before))
        this.stop("unsupported", "It joins several ranges in brackets, which only Excel can do here.");
    } else if (bound.includes(name))
      this.stop("unsupported", `It calls ${call.name}, a LAMBDA that it names itself, which only Excel can do here.`);
    else if (knowsFunction(name) && !NOT_EXCELS.has(name)) this.visitKnown(call, name);
    else if (this.findName(name, this.sheet)) this.visitName(call.name, bound);
    else if (name.startsWith(`${NAMESPACE}.`))
      this.stop("function", `This release of Headgate has no function ${name}.`);
    else this.stop("function", unknownFunction(call.name));
    const own = boundNames(call);
    if (own.some((each) => bound.includes(each)))
      this.stop(
        "unsupported",
        "It gives a name a second meaning in an inner LET or LAMBDA, which only Excel can do here.",
      );
    const inside = own.length === 0 ? bound : [...bound, ...own];
    for (const arg of call.args) this.visit(arg, inside);
  }

  /** Those of an argument that is just an address or a name. */
  private cellsIn(arg: Part[]): Read | undefined {
    const [part, ...rest] = arg.filter((each) => !isSpace(each));
    if (rest.length > 0 || !(isCells(part) || isLeaf(part, "range_named"))) return undefined;
    return inspect([part], this.sheets, this.findName, this.sheet, this.cell).reads[0];
  }

  private visitStretched(call: Call, model: Read | undefined, target: Read | undefined): void {
    if (model && target) this.found.reads.push({ ...target, area: stretchedArea(call.name, model.area, target.area) });
  }

  private visitKnown(call: Call, name: string): void {
    this.found.callsHeadgate ||= isAddInCall(call);
    if (UNTRUSTED.has(name)) this.stop("unsupported", `Headgate does not compute ${name} as Excel does.`);
    if (countsBlanksToEdge(call, name)) this.stop("unsupported", "It counts the blank cells of a whole column or row.");
    const model = modelOf(call);
    if (model) this.visitStretched(call, this.cellsIn(model), this.cellsIn(call.args[2]));
    if (name === "INDIRECT") this.found.roams = "workbook";
    if (name === "OFFSET") this.found.roams ??= "sheets";
    if ((name === "SUBTOTAL" || name === "AGGREGATE") && this.sheets.some(({ filtered }) => filtered))
      this.stop("unsupported", `${name} leaves out filtered rows, and only Excel knows which those are.`);
  }
}

export function inspect(
  parts: Part[],
  sheets: StoredSheet[],
  findName: FindName,
  sheet: string,
  cell: Position,
): Inspection {
  const inspector = new Inspector(sheets, findName, sheet, cell);
  inspector.visit(parts, []);
  return inspector.found;
}
