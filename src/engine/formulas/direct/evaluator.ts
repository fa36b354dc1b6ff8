/** Calculates an ordinary formula from our own tree. Its functions are the engine's, and so are its results. */
import { DateSystem, type IRange } from "@univerjs/core";
import { ErrorType } from "@univerjs/engine-formula";
import type { Choice } from "../choices";
import type { EarlyReads } from "../early-reads";
import { isOnSheet, upright } from "../edges";
import { TooLarge } from "../limits";
import type { Operator } from "../operators";
import { cellValue } from "../ranges/cache";
import { checkResultSize } from "../result-sizes";
import { fault, isReference, numeric, operandOf, singleOf, zeroIfBlank, type Operand, type Variant } from "../values";
import { rangeOf, type Addresses, type Offset } from "./addresses";
import { isSimple, type Address, type Call, type Callee, type Expression, type Operations } from "./expression";

/** A number stays plain until a function or a cell needs it. */
type Result = number | Variant;

const boxed = (result: Result): Variant => (typeof result === "number" ? numeric(result) : result);

/** All that the engine's node for a call asks of its children. */
class Argument {
  constructor(private readonly value: Variant) {}

  getValue(): Variant {
    return this.value;
  }
}

/** A function that throws gives #VALUE!, but what is too large ends the formula. */
function failure(thrown: unknown): Operand {
  if (thrown instanceof TooLarge) throw thrown;
  return fault(ErrorType.VALUE);
}

function applied({ apply, ofNumbers }: Operator, a: number | Operand, b: number | Operand): number | Operand {
  if (typeof a === "number" && typeof b === "number" && ofNumbers) {
    const result = ofNumbers(a, b);
    if (typeof result !== "number") return fault(result);
    return Number.isFinite(result) ? result + 0 : fault(ErrorType.NUM);
  }
  try {
    return apply(boxed(a) as Operand, boxed(b) as Operand);
  } catch (thrown) {
    return failure(thrown);
  }
}

export class Evaluator {
  private offset: Offset = { refOffsetX: 0, refOffsetY: 0 };
  private runs = 0;

  constructor(
    private readonly addresses: Addresses,
    private readonly reads: EarlyReads,
  ) {}

  /** Throws `TooLarge`. */
  run(expression: Expression, offset: Offset): Variant {
    this.offset = offset;
    this.runs += 1;
    this.addresses.begin();
    return boxed(this.evaluate(expression, true));
  }

  /** With `asValue`, one cell gives its value in place of a reference to it. */
  private evaluate(expression: Expression, asValue: boolean): Result {
    switch (expression.kind) {
      case "constant":
        return expression.value;
      case "address":
        return asValue && !expression.last ? this.valueAt(expression) : this.reference(expression, false);
      case "operations":
        return this.operate(expression);
      case "call": {
        const { callee, args } = expression;
        if (callee.choice && args.length > 0) return this.choose(expression, callee.choice, asValue);
        return this.call(
          callee,
          args.map((arg) => this.argument(arg, callee)),
        );
      }
    }
  }

  /** Undefined if it is off the sheet. */
  private locate(address: Address): IRange | undefined {
    const range = upright(rangeOf(address, this.offset));
    if (!isOnSheet(range)) return undefined;
    this.reads.read(address.sheetId, range);
    return range;
  }

  private valueAt(address: Address): Operand {
    if (address.readIn !== this.runs) {
      const range = this.locate(address);
      address.value = range ? this.addresses.value(address.sheetId, range) : fault(ErrorType.REF);
      address.readIn = this.runs;
    }
    return address.value;
  }

  private reference(address: Address, asRange: boolean): Variant {
    const { sheetId, last } = address;
    const range = this.locate(address);
    if (!range) return fault(ErrorType.REF);
    return last || asRange ? this.addresses.range(sheetId, range) : this.addresses.cell(sheetId, range);
  }

  private operand(expression: Expression): number | Operand {
    const result = this.evaluate(expression, true);
    if (typeof result === "number") return result;
    const value = isReference(result) ? (cellValue(result) ?? operandOf(result)) : result;
    return value.isNumber() ? (value.getValue() as number) : value;
  }

  private operate({ first, steps }: Operations): Result {
    let result = this.operand(first);
    for (const { operator, operand } of steps) {
      if (typeof result !== "number" && result.isError() && isSimple(operand)) continue;
      result = applied(operator, result, this.operand(operand));
    }
    return result;
  }

  private argument(expression: Expression, { executor }: Callee): Variant {
    if (expression.kind === "address") return this.reference(expression, !executor.needsReferenceObject);
    return boxed(this.evaluate(expression, false));
  }

  private call({ name, node }: Callee, args: Variant[]): Variant {
    try {
      checkResultSize(name, args);
      node["_children"] = args.map((arg) => new Argument(arg));
      node.execute(DateSystem.Date1900);
    } catch (thrown) {
      return failure(thrown);
    }
    const result = node.getValue() ?? fault(ErrorType.VALUE);
    if (isReference(result)) this.reads.read(result.getSheetId(), { ...result.getRangePosition() });
    return result;
  }

  /** Computes only the arguments that the choice needs, and gives the chosen one whole, be it a range or an array. */
  private choose({ callee, args }: Call, choice: Choice, asValue: boolean): Result {
    const steps = choice(args.length);
    let step = steps.next();
    while (!step.done) {
      const place = step.value;
      const asked = boxed(this.operand(args[place]));
      const value = singleOf(asked);
      if (!value) {
        const all = args.map((arg, index) => (index === place ? asked : this.argument(arg, callee)));
        return this.call(callee, all);
      }
      step = steps.next(value);
    }
    if (typeof step.value !== "number") return zeroIfBlank(step.value);
    const chosen = args[step.value];
    const result = this.evaluate(chosen, asValue);
    // A blank cell stays blank.
    const mayBeCell = chosen.kind === "address" || (chosen.kind === "call" && chosen.callee.choice);
    return mayBeCell || typeof result === "number" || isReference(result) ? result : zeroIfBlank(result);
  }
}
