/** An ordinary formula as a tree of our own: calls, operators, constants and addresses. */
import type { AbsoluteRefType } from "@univerjs/core";
import type { BaseAstNode, BaseFunction } from "@univerjs/engine-formula";
import { chunksOf } from "../../../xlsx/formula/chunks";
import { words } from "../../../xlsx/formula/function-kinds";
import type { Choice } from "../choices";
import type { Operator } from "../operators";
import { BLANK } from "../ranges/run";
import type { Operand } from "../values";

export interface Corner {
  row: number;
  column: number;
  /** Which of the two have a `$`. */
  fixed: AbsoluteRefType;
}

export interface Address {
  kind: "address";
  sheetId: string;
  first: Corner;
  /** Undefined for one cell. */
  last: Corner | undefined;
  /** The cell's value, and the run of a formula in which it was read. */
  value: Operand;
  readIn: number;
}

export interface Constant {
  kind: "constant";
  value: number | Operand;
}

/** Operators are applied from left to right, so a long sum makes no deep tree. */
export interface Operations {
  kind: "operations";
  first: Expression;
  steps: Step[];
  isSimple: boolean;
}

export interface Step {
  operator: Operator;
  operand: Expression;
}

/** A function's name and its opening bracket. */
export interface Callee {
  kind: "callee";
  name: string;
  executor: BaseFunction;
  /** The engine's node for a call of it, which is given each call's arguments in turn. */
  node: BaseAstNode;
  choice: Choice | undefined;
}

export interface Call {
  kind: "call";
  callee: Callee;
  args: Expression[];
  isSimple: boolean;
}

export type Expression = Address | Constant | Operations | Call;

/** What a chunk of a formula stands for. */
export type Term =
  | Address
  | Constant
  | Callee
  | { kind: "operator"; symbol: string; operator: Operator }
  | { kind: "(" | ")" | "," | "@" | "space" | "end" };

export interface Vocabulary {
  /** Null for a chunk that only the engine's parser can read. */
  termOf: (chunk: string) => Term | null;
  /** What `@` calls. */
  single: Callee;
}

export interface Parsed {
  expression: Expression;
  /** Those whose cells it may read, once `withRangesStretched` has been through it. */
  addresses: Set<Address>;
  callees: Set<Callee>;
}

/** Of brackets. This keeps well within the stack. */
const DEEPEST = 200;

const END: Term = { kind: "end" };
const ZERO: Constant = { kind: "constant", value: 0 };
const LEFT_OUT: Constant = { kind: "constant", value: BLANK };

/** These take an address for its place alone, so `ROWS(B$1:B9)` in B9 is no circular reference. */
const OF_PLACES = /^(?:ROW|COLUMN)S?$/;

/** Given single values, each gives one. */
const OF_ONE_VALUE = words("ABS ACOS ASIN ATAN COS DEGREES EXP LN LOG10 PI RADIANS SIN SQRT TAN");

/** Whether it is sure to be one value, and to call no function of ours, whose errors are logged. */
export function isSimple(expression: Expression): boolean {
  if (expression.kind === "address") return !expression.last;
  return expression.kind === "constant" || expression.isSimple;
}

function operations(first: Expression, steps: Step[]): Operations {
  return {
    kind: "operations",
    first,
    steps,
    isSimple: isSimple(first) && steps.every(({ operand }) => isSimple(operand)),
  };
}

function call(callee: Callee, args: Expression[]): Call {
  return { kind: "call", callee, args, isSimple: OF_ONE_VALUE.has(callee.name) && args.every(isSimple) };
}

/** Each method gives undefined where the formula is not an ordinary one. */
class Parser {
  private at = 0;
  /** In the order in which they were met. */
  readonly addresses: Address[] = [];
  readonly callees = new Set<Callee>();

  constructor(
    private readonly terms: Term[],
    private readonly single: Callee,
  ) {}

  take(kind: Term["kind"]): boolean {
    if (this.terms[this.at].kind !== kind) return false;
    this.at += 1;
    return true;
  }

  /** Up to the next operator that binds no tighter than `binding`. */
  expression(binding: number): Expression | undefined {
    const first = this.operand();
    if (!first) return undefined;
    const steps: Step[] = [];
    for (let term = this.terms[this.at]; term.kind === "operator"; term = this.terms[this.at]) {
      if (term.operator.binding <= binding) break;
      this.at += 1;
      const operand = this.expression(term.operator.binding);
      if (!operand) return undefined;
      steps.push({ operator: term.operator, operand });
    }
    return steps.length > 0 ? operations(first, steps) : first;
  }

  /** As in Excel, a sign binds tighter than `^`. */
  private operand(): Expression | undefined {
    const term = this.terms[this.at];
    this.at += 1;
    switch (term.kind) {
      case "address":
        this.addresses.push(term);
        return term;
      case "constant":
        return term;
      case "callee":
        return this.call(term);
      case "(": {
        const inner = this.expression(0);
        return inner && this.take(")") ? inner : undefined;
      }
      case "@": {
        const picked = this.terms[this.at].kind === "callee" ? this.operand() : undefined;
        return picked && call(this.single, [picked]);
      }
      case "operator": {
        if (term.symbol !== "-") return term.symbol === "+" ? this.operand() : undefined;
        const operand = this.operand();
        return operand && operations(ZERO, [{ operator: term.operator, operand }]);
      }
      default:
        return undefined;
    }
  }

  private call(callee: Callee): Call | undefined {
    const args: Expression[] = [];
    this.callees.add(callee);
    if (this.take(")")) return call(callee, args);
    do {
      const next = this.terms[this.at].kind;
      const arg = next === "," || next === ")" ? LEFT_OUT : this.expression(0);
      if (!arg) return undefined;
      if (arg.kind === "address" && OF_PLACES.test(callee.name)) this.addresses.pop();
      args.push(arg);
    } while (this.take(","));
    return this.take(")") ? call(callee, args) : undefined;
  }
}

/** Undefined for a formula that is not an ordinary one, or is not sound. */
export function parseOrdinary(formula: string, { termOf, single }: Vocabulary): Parsed | undefined {
  const terms: Term[] = [];
  let depth = 0;
  for (const chunk of chunksOf(formula)) {
    const term = termOf(chunk);
    if (!term) return undefined;
    if (term.kind === ")") depth -= 1;
    else if ((term.kind === "(" || term.kind === "callee") && (depth += 1) > DEEPEST) return undefined;
    if (term.kind !== "space") terms.push(term);
  }
  terms.push(END);
  const parser = new Parser(terms, single);
  const expression = parser.expression(0);
  return expression && parser.take("end")
    ? { expression, addresses: new Set(parser.addresses), callees: parser.callees }
    : undefined;
}
