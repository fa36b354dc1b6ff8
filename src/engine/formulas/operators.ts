import { BaseFunction, ErrorType } from "@univerjs/engine-formula";
import { COMPARISONS } from "./comparisons";
import { MOST_CHARACTERS } from "./limits";
import {
  asNumber,
  elementwise,
  executor,
  fault,
  numeric,
  operandOf,
  scalarExecutor,
  text,
  truth,
  type Operand,
} from "./values";

/** Excel keeps 15 significant digits when it compares numbers. */
const DIGITS = 15;

function toExcelPrecision(value: number): number {
  return Number(value.toPrecision(DIGITS));
}

function nearlyEqual(a: number, b: number): boolean {
  return a === b || (Math.abs(a - b) < Math.abs(a) * 1e-14 && toExcelPrecision(a) === toExcelPrecision(b));
}

export interface Operator {
  /** The greater binds the tighter. */
  binding: number;
  apply: (left: Operand, right: Operand) => Operand;
  /** For arithmetic. */
  ofNumbers: ((a: number, b: number) => number | ErrorType) | undefined;
}

function onEachPlace(binding: number, ofValues: Operator["apply"], ofNumbers?: Operator["ofNumbers"]): Operator {
  const apply: Operator["apply"] = (left, right) =>
    left.isArray() || right.isArray() ? elementwise([left, right], ofValues) : ofValues(left, right);
  return { binding, apply, ofNumbers };
}

/** Text is read as a number, and the first error is the result. */
function arithmetic(binding: number, ofNumbers: NonNullable<Operator["ofNumbers"]>): Operator {
  const ofValues = (left: Operand, right: Operand): Operand => {
    const a = asNumber(left);
    if (a.isError()) return a;
    const b = asNumber(right);
    if (b.isError()) return b;
    const result = ofNumbers(a.getValue() as number, b.getValue() as number);
    return typeof result === "number" ? numeric(result) : fault(result);
  };
  return onEachPlace(binding, ofValues, ofNumbers);
}

function joined(...values: Operand[]): Operand {
  const error = values.find((value) => value.isError());
  if (error) return error;
  const whole = values.map(shown).join("");
  return whole.length > MOST_CHARACTERS ? fault(ErrorType.VALUE) : text(whole);
}

/** As in Excel, figures that differ only by binary noise leave exactly 0. */
function subtract(a: number, b: number): number {
  return Math.abs(a - b) < Math.abs(a) * 2 ** -50 ? 0 : a - b;
}

function power(base: number, exponent: number): number | ErrorType {
  if (base === 0 && exponent <= 0) return exponent === 0 ? ErrorType.NUM : ErrorType.DIV_BY_ZERO;
  // Excel takes odd roots of negative numbers: (-8)^(1/3) is -2.
  const oddRoot = base < 0 && Math.abs(toExcelPrecision(1 / exponent) % 2) === 1;
  return oddRoot ? -((-base) ** exponent) : base ** exponent;
}

/** A value as `&` writes it. */
export function shown(value: Operand): string {
  if (value.isNull()) return "";
  if (value.isString()) return String(value.getValue());
  return String(value.isNumber() ? toExcelPrecision(Number(value.getValue())) : value.getValue()).toUpperCase();
}

type Comparable = number | string | boolean;

const TYPE_ORDER = ["number", "string", "boolean"];
const BLANK_BESIDE: Record<string, Comparable> = { number: 0, string: "", boolean: false };

/** It takes long to make, and to ask. */
let collator: Intl.Collator | undefined;

function orderOfTexts(a: string, b: string): number {
  if (a === b) return 0;
  if ((a === "" || b === "") && /^[ -~]/.test(a || b)) return a === "" ? -1 : 1;
  return (collator ??= new Intl.Collator("en", { sensitivity: "accent" })).compare(a, b);
}

function comparable(value: Operand, other: Operand): Comparable {
  if (!value.isNull()) return value.getValue();
  return other.isNull() ? 0 : BLANK_BESIDE[typeof other.getValue()];
}

/** Negative, 0 or positive. Letter case is ignored, and `*` and `?` are ordinary characters. */
export function order(left: Operand, right: Operand): number {
  const a = comparable(left, right);
  const b = comparable(right, left);
  if (typeof a !== typeof b) return TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b);
  if (typeof a === "string") return orderOfTexts(a, String(b));
  return nearlyEqual(Number(a), Number(b)) ? 0 : Number(a) - Number(b);
}

function comparison(holds: (sign: number) => boolean): Operator {
  return onEachPlace(1, (a, b) => (a.isError() ? a : b.isError() ? b : truth(holds(order(a, b)))));
}

export const OPERATORS: ReadonlyMap<string, Operator> = new Map([
  ...Object.entries(COMPARISONS).map(([symbol, holds]) => [symbol, comparison(holds)] as const),
  ["&", onEachPlace(2, joined)],
  ["+", arithmetic(3, (a, b) => subtract(a, -b))],
  ["-", arithmetic(3, subtract)],
  ["*", arithmetic(4, (a, b) => a * b)],
  ["/", arithmetic(4, (a, b) => (b === 0 ? ErrorType.DIV_BY_ZERO : a / b))],
  ["^", arithmetic(5, power)],
]);

/** The engine runs its arithmetic through functions of these names. */
const NAMED = { PLUS: "+", MINUS: "-", MULTIPLY: "*", DIVIDED: "/", POWER: "^" };

class Compare extends BaseFunction {
  private symbol = "=";

  /** The engine calls this before each comparison. */
  setCompareType(symbol: string): void {
    this.symbol = symbol;
  }

  override calculate(left: Operand, right: Operand): Operand {
    return OPERATORS.get(this.symbol)!.apply(left, right);
  }
}

export function operators(): BaseFunction[] {
  const named = Object.entries(NAMED).map(([name, symbol]) =>
    executor(name, (left, right) => OPERATORS.get(symbol)!.apply(operandOf(left), operandOf(right))),
  );
  return [...named, scalarExecutor("CONCATENATE", joined), new Compare("COMPARE")];
}
