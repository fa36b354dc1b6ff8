/** What each chunk of an ordinary formula stands for on one sheet. */
import { MAX_COLS, MAX_ROWS } from "@borgar/fx";
import { AbsoluteRefType, type Injector } from "@univerjs/core";
import { ERROR_TYPE_SET, FunctionNodeFactory, IFunctionService, type ErrorType } from "@univerjs/engine-formula";
import { NAMESPACE } from "../../../functions/formula-text";
import { parseCell, splitSheet } from "../../../sheet/address";
import { onceForEachText } from "../../../xlsx/formula/chunks";
import { words } from "../../../xlsx/formula/function-kinds";
import { CHOICES } from "../choices";
import type { NameIndex } from "../name-index";
import { OPERATORS } from "../operators";
import { BLANK } from "../ranges/run";
import { REWRITTEN } from "../references";
import { ABSOLUTE_CELLS, isLambda } from "../rewrite";
import { fault, text, truth } from "../values";
import type { Address, Callee, Corner, Term, Vocabulary } from "./expression";

/** They bind names, or look at how their arguments are written. */
const NOT_ORDINARY = words("CELL LAMBDA LET");

const CALL = /^[A-Z][\w.]*\($/i;
const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?$/i;
const CELLS = /^(?:(?:'(?:[^']|'')+'|[\p{L}\d_.]+)!)?(\$?[A-Z]{1,3}\$?\d+)(?::(\$?[A-Z]{1,3}\$?\d+))?$/iu;
const NAME = /^(?:(?:'(?:[^']|'')+'|[\w.]+)!)?[A-Z_][\w.]*$/i;

function cornerOf(address: string): Corner | undefined {
  const cell = parseCell(address);
  if (!cell || cell.row > MAX_ROWS || cell.column > MAX_COLS) return undefined;
  const ofRow = address.lastIndexOf("$") > 0 ? AbsoluteRefType.ROW : AbsoluteRefType.NONE;
  const ofColumn = address.startsWith("$") ? AbsoluteRefType.COLUMN : AbsoluteRefType.NONE;
  return { row: cell.row, column: cell.column, fixed: ofRow | ofColumn };
}

export function vocabularyOf(injector: Injector, names: NameIndex, ownId: string): Vocabulary {
  const lookUp = names.seenFrom(ownId);
  const functions = injector.get(IFunctionService);

  const calleeOf = (name: string): Callee | null => {
    const executor = functions.getExecutor(name);
    if (!executor || NOT_ORDINARY.has(name) || executor.isAsync() || executor.isAddress()) return null;
    const { needsAstChildren, needsSheetsInfo, needsSheetRowColumnCount, returnsLegacyArrayAsScalar } = executor;
    if (needsAstChildren || needsSheetsInfo || needsSheetRowColumnCount || returnsLegacyArrayAsScalar) return null;
    const node = injector.get(FunctionNodeFactory).create(name);
    return { kind: "callee", name, executor, node, choice: CHOICES.get(name) };
  };

  const addressOf = (written: string): Address | null => {
    const [, from, to] = CELLS.exec(written) ?? [];
    const [first, last] = [from && cornerOf(from), to === undefined ? undefined : cornerOf(to)];
    if (!first || (to && !last)) return null;
    const sheetId = names.sheetId(splitSheet(written).sheet, ownId);
    return sheetId ? { kind: "address", sheetId, first, last, value: BLANK, readIn: 0 } : null;
  };

  const cellsNamed = (written: string): Address | null => {
    const { sheet, address: name } = splitSheet(written);
    const meaning = lookUp(name, sheet);
    return meaning !== undefined && ABSOLUTE_CELLS.test(meaning) ? addressOf(meaning.replace(/^=/, "")) : null;
  };

  const read = (chunk: string): Term | null => {
    if (chunk.startsWith('"'))
      return chunk.length > 1 ? { kind: "constant", value: text(chunk.slice(1, -1).replaceAll('""', '"')) } : null;
    const written = chunk.trim();
    const upper = written.toUpperCase();
    if (written === "") return { kind: "space" };
    if (written === "(" || written === ")" || written === "," || written === "@") return { kind: written };
    if (OPERATORS.has(written)) return { kind: "operator", symbol: written, operator: OPERATORS.get(written)! };
    if (CALL.test(written)) {
      const name = upper.slice(0, -1);
      return !name.startsWith(`${NAMESPACE}.`) && isLambda(lookUp(name, undefined) ?? "") ? null : calleeOf(name);
    }
    if (NUMBER.test(written))
      return Number.isFinite(Number(written)) ? { kind: "constant", value: Number(written) } : null;
    if (upper === "TRUE" || upper === "FALSE") return { kind: "constant", value: truth(upper === "TRUE") };
    if (ERROR_TYPE_SET.has(written as ErrorType)) return { kind: "constant", value: fault(written as ErrorType) };
    return addressOf(written) ?? (NAME.test(written) ? cellsNamed(written) : null);
  };

  return { termOf: onceForEachText(read), single: calleeOf(REWRITTEN.single)! };
}
