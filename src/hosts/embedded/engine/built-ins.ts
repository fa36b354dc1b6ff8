import { MAX_COLS, MAX_ROWS } from "@borgar/fx";
import { ErrorType, type IFunctionService } from "@univerjs/engine-formula";
import { asNumber, elementOf, elementwise, fault, scalarExecutor, truth, wholeArray, type Operand } from "./values";

/** Every argument of these is one number, and Excel reads text in a cell that they refer to as a number too. */
const OF_NUMBERS =
  `ABS ACOS ASIN ATAN ATAN2 CEILING COS DEGREES EVEN EXP FACT FLOOR INT LN LOG LOG10 MOD ODD RADIANS ROUND
  ROUNDDOWN ROUNDUP SIGN SIN SQRT TAN TRUNC`.split(/\s+/);

/** The second argument of these is searched. The engine refuses a single value there, such as a result of one row. */
const SEARCHES = ["HLOOKUP", "LOOKUP", "MATCH", "VLOOKUP", "XLOOKUP", "XMATCH"];

type Calculate = (...operands: Operand[]) => Operand;

/** Puts right the built-in functions whose arguments the engine reads differently from Excel. */
export function mendBuiltIns(functions: IFunctionService): void {
  const wrap = (name: string, mended: (original: Calculate) => Calculate): void => {
    const executor = functions.getExecutor(name)!;
    executor.calculate = mended(executor.calculate.bind(executor) as Calculate);
  };
  for (const name of OF_NUMBERS) {
    wrap(
      name,
      (original) =>
        (...operands) =>
          elementwise(operands, (...values) => {
            const numbers = values.map(asNumber);
            return numbers.find((value) => value.isError()) ?? elementOf(original(...numbers), 0, 0);
          }),
    );
  }
  for (const name of SEARCHES) {
    wrap(name, (original) => (wanted, among, ...rest) => {
      if (among.isError()) return among;
      return original(
        wanted,
        among.isArray() || among.isReferenceObject() ? among : wholeArray(1, 1, () => among),
        ...rest,
      );
    });
  }
  // It would refuse a result that is longer than the sheet, which here grows to fit.
  const sequence = functions.getExecutor("SEQUENCE")!;
  sequence.needsSheetRowColumnCount = false;
  sequence.setSheetRowColumnCount(MAX_ROWS + 1, MAX_COLS + 1);
  functions.registerExecutors(
    scalarExecutor("VALUE", (value) => (value.isBoolean() ? fault(ErrorType.VALUE) : asNumber(value))),
    scalarExecutor("ISBLANK", (value) => truth(value.isNull())),
  );
}
