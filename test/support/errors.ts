import { CellError } from "../../src";

/** The error that a library call throws, as `#VALUE! message`. */
export function refusal(call: () => unknown): string {
  try {
    return `No error: ${JSON.stringify(call())}`;
  } catch (error) {
    if (error instanceof CellError) return `${error.code} ${error.message}`;
    throw error;
  }
}

export const column = <T>(...cells: T[]) => cells.map((cell) => [cell]);
