import { tokensOf } from "./tokens";

/** A token of @borgar/fx, or a whole array constant (`array`). */
export type Leaf = { readonly type: string; readonly value: string };

/** A function call, or plain brackets if it has no name. */
export interface Call {
  name: string;
  args: Part[][];
}

export type Part = Leaf | Call;

export function isCall(part: Part | undefined): part is Call {
  return (part as Call | undefined)?.args !== undefined;
}

export function isLeaf<Type extends string>(
  part: Part | undefined,
  type: Type,
  second: Type = type,
  third: Type = type,
): part is Leaf & { type: Type } {
  const own = (part as Leaf | undefined)?.type;
  return own === type || own === second || own === third;
}

export function isOperator(part: Part | undefined, value: string): boolean {
  return isLeaf(part, "operator") && part.value === value;
}

export function isSpace(part: Part | undefined): boolean {
  return isLeaf(part, "whitespace", "newline");
}

/** `A1`, `A1:B2` or `A:B`, with or without a sheet. */
export function isCells(part: Part | undefined): part is Leaf & { type: "range" | "range_beam" | "range_ternary" } {
  return isLeaf(part, "range", "range_beam", "range_ternary");
}

export function operator(value: string): Leaf {
  return { type: "operator", value };
}

/**
 * Groups a formula's tokens by its brackets, and drops a leading `=`. The library's own parser would refuse formulas
 * that files do hold, such as `Sheet1!#REF!` and `[1]!MACRO()`.
 */
export function parseFormula(formula: string): Part[] {
  const root: Part[] = [];
  const open: Call[] = [];
  let parts = root;
  let inConstant = false;
  for (const token of tokensOf(formula)) {
    const symbol = token.type === "operator" ? token.value : "";
    if (inConstant) {
      parts.push({ type: "array", value: (parts.pop() as Leaf).value + token.value });
      inConstant = symbol !== "}";
    } else if (symbol === "{") {
      parts.push({ type: "array", value: symbol });
      inConstant = true;
    } else if (symbol === "(") {
      const call: Call = { name: isLeaf(parts.at(-1), "func") ? (parts.pop() as Leaf).value : "", args: [[]] };
      parts.push(call);
      open.push(call);
      parts = call.args[0];
    } else if (symbol === "," && open.length > 0) open[open.length - 1].args.push((parts = []));
    else if (symbol === ")" && open.pop()) parts = open.at(-1)?.args.at(-1) ?? root;
    else parts.push(token);
  }
  return root;
}

function writeTo(pieces: string[], parts: Part[]): void {
  for (const part of parts) {
    if (!isCall(part)) pieces.push(part.value);
    else {
      pieces.push(part.name, "(");
      for (let index = 0; index < part.args.length; index += 1) {
        if (index > 0) pieces.push(",");
        writeTo(pieces, part.args[index]);
      }
      pieces.push(")");
    }
  }
}

/** Without the `=`. */
export function printFormula(parts: Part[]): string {
  const pieces: string[] = [];
  writeTo(pieces, parts);
  return pieces.join("");
}

/** Every part, at any depth, outermost first. */
export function allParts(parts: Part[], found: Part[] = []): Part[] {
  for (const part of parts) {
    found.push(part);
    if (isCall(part)) for (const arg of part.args) allParts(arg, found);
  }
  return found;
}

/** Whether any part, at any depth, passes. */
export function somePart(parts: Part[], test: (part: Part) => boolean): boolean {
  return parts.some((part) => test(part) || (isCall(part) && part.args.some((arg) => somePart(arg, test))));
}

/** Rewrites every run of sibling parts, innermost first. */
export function rewrite(parts: Part[], change: (siblings: Part[]) => Part[]): Part[] {
  return change(
    parts.map((part) =>
      isCall(part) ? { name: part.name, args: part.args.map((arg) => rewrite(arg, change)) } : part,
    ),
  );
}
