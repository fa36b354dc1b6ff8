import { parse, tokenize, translateFormulaToA1, translateFormulaToR1C1, type Token } from "@borgar/fx";
import { NAMESPACE } from "../../functions/formula-text";
import { cellAddress, splitSheet, type Position } from "../../sheet/address";
import {
  isCall,
  isCells,
  isOperator,
  operator,
  parseFormula,
  printFormula,
  rewrite as rewriteParts,
  type Part,
} from "../../xlsx/formula/tree";
import { REWRITTEN } from "./references";
import { withSignsAndOverlapsAsCalls } from "./operands";
import { withRangesStretched } from "./stretch";

/** Where a formula stands, and what its names mean there. */
export interface Scope {
  cell: Position;
  /** The formula of a defined name, as seen from `sheet` or else from the formula's own sheet. */
  lookUp: (name: string, sheet: string | undefined) => string | undefined;
}

/** Names that are defined by other names go no deeper than this, so that one defined by itself ends. */
const DEEPEST_NAME = 16;

export const ABSOLUTE_CELLS = /^=?(?:'(?:[^']|'')+'|[\w.]+)!\$[A-Z]+\$\d+(?::\$[A-Z]+\$\d+)?$/;

export const isLambda = (formula: string): boolean => /^=?\s*LAMBDA\(/i.test(formula);

/** The names that a formula's own LET and LAMBDA declare, which hide the workbook's. */
function ownNames(formula: string): Set<string> {
  const names = new Set<string>();
  if (!/\b(LET|LAMBDA)\(/i.test(formula)) return names;
  const visit = (node: unknown): void => {
    if (typeof node !== "object" || node === null) return;
    const { type, id, params = [] } = node as { type?: string; id: { name: string }; params?: { name: string }[] };
    for (const { name } of type === "LetDeclarator" ? [id] : params) names.add(name.toLowerCase());
    Object.values(node).forEach(visit);
  };
  visit(parse(tokenize(formula), { looseRefCalls: true }));
  return names;
}

function tokensOf(formula: string): Token[] {
  return tokenize(formula, { mergeRefs: true, negativeNumbers: false }).filter(({ type }) => type !== "fx_prefix");
}

function withNamesReplaced(formula: string, scope: Scope, depth: number): Token[] {
  const own = ownNames(formula);
  return tokensOf(formula).flatMap((token): Token[] => {
    if ((token.type !== "range_named" && token.type !== "func") || own.has(token.value.toLowerCase())) return [token];
    if (token.type === "func" && token.value.toUpperCase().startsWith(`${NAMESPACE}.`)) return [token];
    const { sheet, address: name } = splitSheet(token.value);
    const meaning = scope.lookUp(name, sheet);
    if (meaning === undefined || (token.type === "func" && !isLambda(meaning))) return [token];
    if (ABSOLUTE_CELLS.test(meaning)) return [{ type: "range", value: meaning.replace(/^=/, "") }];
    if (depth === DEEPEST_NAME) throw new Error(`${name} is defined by itself.`);
    // A name's relative references are written as seen from A1.
    const here = translateFormulaToA1(translateFormulaToR1C1(meaning, "A1"), cellAddress(scope.cell));
    const tokens = withNamesReplaced(here, scope, depth + 1);
    return tokens.length === 1 || token.type === "func" ? tokens : [operator("("), ...tokens, operator(")")];
  });
}

/** Puts functions in place of `#`, `@` and array constants. */
function withOperatorsReplaced(tokens: Token[]): string {
  const parts: string[] = [];
  /** For each open bracket, what closes it. */
  const closers: string[] = [];
  let closer = ")";
  /** Inside an array constant: the length of its first row, so far. */
  let array: { columns: number; firstRow: boolean } | undefined;
  tokens.forEach((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if (isOperator(token, "#") && before && isCells(before)) {
      parts.push(`${REWRITTEN.spill}(${parts.pop()})`);
    } else if (isOperator(token, "@") && (after?.type === "func" || isOperator(after, "(") || isOperator(after, "{"))) {
      parts.push(`${REWRITTEN.single}(`);
      closer = "))";
    } else if (array && (isOperator(token, ",") || isOperator(token, ";"))) {
      array.firstRow &&= token.value === ",";
      if (array.firstRow) array.columns += 1;
      parts.push(",");
    } else if (array && isOperator(token, "}")) {
      parts.push(`,${array.columns}${closers.pop()}`);
      array = undefined;
    } else if (isOperator(token, "(") || isOperator(token, "{")) {
      if (token.value === "{") array = { columns: 1, firstRow: true };
      parts.push(array ? `${REWRITTEN.array}(` : "(");
      closers.push(closer);
      closer = ")";
    } else if (isOperator(token, ")")) {
      parts.push(closers.pop() ?? ")");
    } else {
      parts.push(token.value);
    }
  });
  return `=${parts.join("")}`;
}

/** The engine would drop the other end of `(A1):B2` in silence. */
function withRangeEndsAsCalls(formula: string): string {
  if (!/\):|:\(/.test(formula)) return formula;
  const named = (part: Part, index: number, all: Part[]): Part => {
    const isEnd = isOperator(all[index - 1], ":") || isOperator(all[index + 1], ":");
    return isEnd && isCall(part) && part.name === "" ? { name: REWRITTEN.brackets, args: part.args } : part;
  };
  return `=${printFormula(rewriteParts(parseFormula(formula), (siblings) => siblings.map(named)))}`;
}

/**
 * A formula as the engine must be given it. The cell keeps the formula as it was typed.
 * Throws if it cannot be read.
 */
export function rewrite(formula: string, scope: Scope): string {
  const tokens = withSignsAndOverlapsAsCalls(withNamesReplaced(formula, scope, 0));
  return withRangeEndsAsCalls(withRangesStretched(withOperatorsReplaced(tokens)));
}
