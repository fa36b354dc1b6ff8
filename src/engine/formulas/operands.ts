/**
 * The engine misreads signs: it gives `1+--(2)` as -1, and `-TRUE` as #NAME?. And it lacks the space that takes the
 * overlap of two ranges. Each becomes a call round its whole operand.
 */
import type { Token } from "@borgar/fx";
import { isCells, isSpace, operator } from "../../xlsx/formula/tree";
import { REWRITTEN } from "./references";

const opening = (name: string): Token[] => [{ type: "func", value: name }, operator("(")];

const NEGATION: Token[] = [...opening("MINUS"), { type: "number", value: "0" }, operator(",")];

const isAny = (token: Token | undefined, marks: string): boolean =>
  token?.type === "operator" && token.value.length === 1 && marks.includes(token.value);

const endsOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.type !== "operator" || isAny(token, ")}%#"));

const startsOperand = (token: Token): boolean => token.type !== "operator" || isAny(token, "(");

/** The operand that is being read within one pair of brackets. */
interface Level {
  start: number;
  /** How many calls wait for it to end. */
  open: number;
}

/** Drops spaces and plus signs too. */
export function withSignsAndOverlapsAsCalls(tokens: Token[]): Token[] {
  const result: Token[] = [];
  const levels: Level[] = [{ start: 0, open: 0 }];
  const close = (level: Level): void => {
    for (; level.open > 0; level.open -= 1) result.push(operator(")"));
  };
  let before: Token | undefined;
  /** An array constant signs only numbers. */
  let inConstant = false;
  tokens.forEach((token, index) => {
    if (isSpace(token)) return;
    const level = levels[levels.length - 1];
    if (isAny(token, "{}")) inConstant = token.value === "{";
    if (!endsOperand(before)) {
      if (!isAny(before, ":!")) level.start = result.length;
    } else if (isSpace(tokens[index - 1]) && startsOperand(token) && (isCells(before) || isAny(before, ")#"))) {
      result.splice(level.start, 0, ...opening(REWRITTEN.overlap));
      level.start = result.push(operator(","));
      level.open += 1;
    } else if (!startsOperand(token) && !isAny(token, ":#!")) close(level);

    if (!isAny(token, "+-") || endsOperand(before) || inConstant) result.push(token);
    else if (token.value === "-") {
      result.push(...NEGATION);
      level.open += 1;
    }
    if (isAny(token, "({")) levels.push({ start: 0, open: 0 });
    if (isAny(token, ")}") && levels.length > 1) levels.pop();
    before = token;
  });
  // A sign with nothing after it is left unclosed, for the engine to refuse.
  if (endsOperand(before)) close(levels[0]);
  return result;
}
