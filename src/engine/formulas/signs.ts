/** The engine misreads signs: it gives `1+--(2)` as -1, and `-TRUE` as #NAME?. */
import type { Token } from "@borgar/fx";
import { isCells, isSpace, operator } from "../../xlsx/formula/tree";

const NEGATION: Token[] = [
  { type: "func", value: "MINUS" },
  operator("("),
  { type: "number", value: "0" },
  operator(","),
];

const isAny = (token: Token | undefined, marks: string): boolean =>
  token?.type === "operator" && token.value.length === 1 && marks.includes(token.value);

const endsOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.type !== "operator" || isAny(token, ")}%#"));

/** Whether the operand that `before` ends goes on, as in `A1:INDEX(…)`, `A1#` and `A1:B2 B2:C3`. */
function goesOn(before: Token, token: Token): boolean {
  return isAny(token, "(:#!") || before.type === "context" || (isCells(before) && isCells(token));
}

/** Puts a call in place of each minus sign, and drops each plus sign. */
export function withSignsAsCalls(tokens: Token[]): Token[] {
  const result: Token[] = [];
  /** For each open bracket, how many negations within it wait for their operand to end. */
  const waiting = [0];
  const close = (): void => {
    for (; waiting[waiting.length - 1] > 0; waiting[waiting.length - 1] -= 1) result.push(operator(")"));
  };
  let before: Token | undefined;
  /** An array constant signs only numbers. */
  let inConstant = false;
  for (const token of tokens) {
    if (isSpace(token)) {
      result.push(token);
      continue;
    }
    if (isAny(token, "{}")) inConstant = token.value === "{";
    const isSign = isAny(token, "+-") && !endsOperand(before) && !inConstant;
    if (endsOperand(before) && !goesOn(before!, token)) close();
    if (!isSign) result.push(token);
    else if (token.value === "-") {
      result.push(...NEGATION);
      waiting[waiting.length - 1] += 1;
    }
    if (isAny(token, "({")) waiting.push(0);
    if (isAny(token, ")}") && waiting.length > 1) waiting.pop();
    before = token;
  }
  // A sign with nothing after it is left unclosed, for the engine to refuse.
  if (endsOperand(before)) close();
  return result;
}
