import { BadInput, messageOf, NoAnswer } from "../../core/errors";
import { figure } from "../../core/figure";
import { CellError } from "./cell";

/** Thrown by a kind for a cell that it does not accept. The message, if any, gives the likely cause as a sentence. */
export class Refusal extends Error {}

/** Starts the message of an error that no input should be able to cause. */
export const INTERNAL_FAULT = "Headgate met a fault of its own";

const LONGEST_QUOTE = 40;

export function quote(cell: unknown): string {
  if (typeof cell === "number") return figure(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell !== "string") return "not a number or text";
  return `"${cell.length > LONGEST_QUOTE ? `${cell.slice(0, LONGEST_QUOTE)}…` : cell}"`;
}

/** "a, b or c". */
export function either(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;
}

export function badValue(message: string): CellError {
  return new CellError("#VALUE!", message);
}

/** Whatever was thrown while computing, as the error that the cell shows. */
export function toCellError(thrown: unknown): CellError {
  if (thrown instanceof CellError) return thrown;
  if (thrown instanceof NoAnswer) return new CellError("#N/A", thrown.message);
  if (thrown instanceof BadInput) return badValue(thrown.message);
  return badValue(`${INTERNAL_FAULT} (${messageOf(thrown)}). Please report it.`);
}
