import { NAMESPACE } from "../../functions/formula-text";
import { GIVES_ARRAY, GIVES_REFERENCE, readingOf } from "./function-kinds";
import { isCall, isCells, isLeaf, isOperator, isSpace, operator, somePart, type Call, type Part } from "./tree";

/** Whether a defined name is sure to stand for one value. */
export type IsSingle = (name: string) => boolean;

interface Place {
  wants: "value" | "range" | "array";
  /** No function between here and the cell takes many values, so an array would reach the cell. */
  outermost: boolean;
}

const VALUE_OPERATOR = /^(?:[-+*/^&%=<>]|<>|<=|>=)$/;

export function isAddInCall({ name }: Call): boolean {
  return name.toUpperCase().startsWith(`${NAMESPACE}.`);
}

function placeOfArgument(call: Call, index: number, place: Place): Place {
  if (call.name === "") return call.args.length === 1 ? place : { wants: "range", outermost: false };
  const reading = isAddInCall(call) ? "a" : readingOf(call.name.toUpperCase(), index);
  if (reading === "p") return place;
  if (reading === "s") return { ...place, wants: "value" };
  if (reading === "a" || place.wants === "array") return { wants: "array", outermost: false };
  return reading === "r" ? { wants: "range", outermost: false } : { ...place, wants: "value" };
}

function isManyCells(part: Part, isSingle: IsSingle): boolean {
  if (isCells(part)) return part.value.lastIndexOf(":") > part.value.lastIndexOf("!");
  if (isCall(part)) return GIVES_REFERENCE.has(part.name.toUpperCase());
  return isLeaf(part, "range_named") && !isSingle(part.value);
}

function givesArray(part: Part): boolean {
  return isCall(part) ? isAddInCall(part) || GIVES_ARRAY.has(part.name.toUpperCase()) : part.type === "array";
}

const joinsCells = (part: Part): boolean => isOperator(part, ":") || isOperator(part, "#");

function needsPicking(part: Part, place: Place, isSingle: IsSingle): boolean {
  if (place.wants === "array") return false;
  if (isCall(part) && /^(ROW|COLUMN)$/i.test(part.name)) return part.args[0].some((arg) => isManyCells(arg, isSingle));
  if (place.wants === "range") return false;
  return isManyCells(part, isSingle) || (place.outermost && givesArray(part));
}

function markInside(part: Part, place: Place, isSingle: IsSingle): Part {
  if (!isCall(part)) return part;
  return {
    name: part.name,
    args: part.args.map((arg, index) => mark(arg, placeOfArgument(part, index, place), isSingle)),
  };
}

/** One operand, which is several parts where it is like `A1:INDEX(…)` or `A1#`. */
function markOperand(parts: Part[], place: Place, isSingle: IsSingle): Part[] {
  if (parts.length === 0) return parts;
  if (isSpace(parts[0])) return [parts[0], ...markOperand(parts.slice(1), place, isSingle)];
  if (isSpace(parts.at(-1))) return [...markOperand(parts.slice(0, -1), place, isSingle), ...parts.slice(-1)];
  if (parts.length === 1) {
    const marked = markInside(parts[0], place, isSingle);
    return needsPicking(marked, place, isSingle) ? [operator("@"), marked] : [marked];
  }
  const inner: Place = { wants: place.wants === "array" ? "array" : "range", outermost: false };
  const marked = parts.map((part) => markInside(part, inner, isSingle));
  const picks = place.wants === "value" && parts.some(joinsCells) && !isOperator(parts[0], "@");
  return picks ? [operator("@"), { name: "", args: [marked] }] : marked;
}

function mark(parts: Part[], place: Place, isSingle: IsSingle): Part[] {
  const isArithmetic = (part: Part): boolean => isLeaf(part, "operator") && VALUE_OPERATOR.test(part.value);
  const operands: Place = place.wants === "range" && parts.some(isArithmetic) ? { ...place, wants: "value" } : place;
  const marked: Part[] = [];
  let start = 0;
  parts.forEach((part, index) => {
    if (!isArithmetic(part)) return;
    marked.push(...markOperand(parts.slice(start, index), operands, isSingle), part);
    start = index + 1;
  });
  return [...marked, ...markOperand(parts.slice(start), operands, isSingle)];
}

/** An old-style formula as today's Excel shows it: with `@` wherever it picks one value out of many. */
export function markIntersections(parts: Part[], isSingle: IsSingle): Part[] {
  const mayBeMany = (part: Part): boolean => isManyCells(part, isSingle) || givesArray(part) || joinsCells(part);
  return somePart(parts, mayBeMany) ? mark(parts, { wants: "value", outermost: true }, isSingle) : parts;
}
