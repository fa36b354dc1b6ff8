import { broadcast, type Spread } from "./broadcast";
import type { Input, Result } from "./cell";
import type { Argument, Returns } from "./definition";
import { readCell, requireCell } from "./read-cell";
import { isSingle, readGrid, readLists, sizeOf, toRows } from "./read-ranges";
import { badValue, toCellError } from "./refusal";
import { spill } from "./results";

export interface Runnable {
  name: string;
  args: Argument[];
  returns: Returns;
  compute: (...values: unknown[]) => unknown;
}

function readArguments(
  { name, args, returns }: Runnable,
  inputs: readonly Input[],
): { values: unknown[]; spreads: Spread[] } {
  if (inputs.slice(args.length).some((input) => input !== undefined && input !== null)) {
    throw badValue(`${name} got ${inputs.length} arguments. It takes at most ${args.length}.`);
  }
  const ranges = args.map((arg, index) => toRows(arg, inputs[index]));
  const listArgs = args.filter(({ shape }) => shape === "list");
  const lists =
    listArgs.length > 0
      ? readLists(
          listArgs,
          ranges.filter((_, index) => args[index].shape === "list"),
        )
      : [];
  const spreads: Spread[] = [];
  const values = args.map((arg, index) => {
    const rows = ranges[index];
    if (arg.shape === "list") return lists[listArgs.indexOf(arg)];
    if (arg.shape === "grid") return readGrid(arg, rows);
    if (isSingle(rows)) return (returns.shape === "value" ? readCell : requireCell)(arg, rows[0][0]);
    if (returns.shape !== "value")
      throw badValue(`${arg.name} is ${sizeOf(rows)}. ${name} takes one value there: ${arg.kind.accepts}.`);
    spreads.push({ index, arg, rows });
    return undefined;
  });
  return { values, spreads };
}

/** A million bad cells make a million errors, and taking a stack trace for each would cost far more than the rest. */
function withoutStackTraces<T>(work: () => T): T {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

export function run(runnable: Runnable, inputs: readonly Input[]): Result[][] {
  try {
    return withoutStackTraces(() => {
      const { values, spreads } = readArguments(runnable, inputs);
      const { returns, compute } = runnable;
      return returns.shape === "value" ? broadcast(compute, values, spreads) : spill(returns, compute(...values));
    });
  } catch (thrown) {
    return [[toCellError(thrown)]];
  }
}

export async function runLater(runnable: Runnable, inputs: readonly Input[]): Promise<Result[][]> {
  try {
    const { values } = readArguments(runnable, inputs);
    return spill(runnable.returns, await runnable.compute(...values));
  } catch (thrown) {
    return [[toCellError(thrown)]];
  }
}
