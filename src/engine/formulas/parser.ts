import type { Injector, Workbook } from "@univerjs/core";
import {
  AstTreeBuilder,
  ErrorType,
  IDefinedNamesService,
  IFormulaCurrentConfigService,
  Lexer,
  LexerNode,
  LexerTreeBuilder,
  type BaseAstNode,
} from "@univerjs/engine-formula";
import type { Position } from "../../sheet/address";
import { chunksOf } from "../../xlsx/formula/chunks";
import { ordinaryParser, type ParseOrdinary } from "./direct/root";
import { NameIndex } from "./name-index";
import { rewrite } from "./rewrite";
import { MAY_STRETCH } from "./stretch";

/** The engine keeps 5,000 parsed formulas, and parses every formula again at each edit once there are more. */
const PARSED_FORMULAS_KEPT = 40_000;

/** How the engine files a parsed formula: by workbook, sheet, column, row and text. This is all but the text. */
const PARSED_KEY = /^([^:]*):([^:]*):(-?\d+):(-?\d+):/;

/** A formula, and the cell for which it is written. */
interface Written {
  unitId: string;
  sheetId: string;
  cell: Position;
  formula: string;
  /** Otherwise it is a conditional format's or a validation's. */
  isInCell: boolean;
}

type Filed = BaseAstNode & { formula?: string };

/** A filled formula is written for its first cell, and the engine shifts its references as it runs it in the others. */
function asWritten(
  context: IFormulaCurrentConfigService,
  unitId: string,
  sheetId: string,
  place: Position,
  formula: string,
): Written {
  const row = Math.max(place.row, 0);
  const column = Math.max(place.column, 0);
  const held = context.getFormulaData()[unitId]?.[sheetId]?.[row]?.[column];
  if (held?.f !== formula) return { unitId, sheetId, cell: { row, column }, formula, isInCell: false };
  const cell = { row: row - (held.y ?? 0), column: column - (held.x ?? 0) };
  return { unitId, sheetId, cell, formula: held.f, isInCell: true };
}

/** The engine halves the quotes within a text twice over. */
function withQuotesDoubled(formula: string): string {
  const doubled = (chunk: string): string =>
    /^".*"$/s.test(chunk) ? `"${chunk.slice(1, -1).replaceAll('"', '""')}"` : chunk;
  return `=${chunksOf(formula).map(doubled).join("")}`;
}

/** The key of a formula in a cell leaves out its text, which takes long to hash. A rule's formulas share their places. */
function keyOf({ unitId, sheetId, cell, formula, isInCell }: Written): string {
  return `${unitId}:${sheetId}:${cell.column}:${cell.row}:${isInCell ? "" : formula}`;
}

/** Files a filled formula once, and asks `parse` for a formula before the engine parses it. */
function takeOverCache(
  cache: AstTreeBuilder["cacheService"],
  context: IFormulaCurrentConfigService,
  parse: (written: Written) => BaseAstNode | undefined,
): void {
  const read = (key: string): Written => {
    const place = PARSED_KEY.exec(key)!;
    const cell = { row: Number(place[4]), column: Number(place[3]) };
    return asWritten(context, place[1], place[2], cell, key.slice(place[0].length));
  };
  const [get, set] = [cache.getAst.bind(cache), cache.setAst.bind(cache)];
  const file = (written: Written, node: Filed): Filed => {
    node.formula = written.formula;
    set(keyOf(written), written.unitId, node);
    return node;
  };
  cache["_asts"].limit = PARSED_FORMULAS_KEPT;
  cache.setAst = (key, _unitId, node): void => void file(read(key), node);
  cache.getAst = (key): ReturnType<typeof get> => {
    const written = read(key);
    const filed = get(keyOf(written)) as Filed | undefined;
    if (filed?.formula === written.formula) return filed;
    const node = parse(written);
    return node && file(written, node);
  };
}

/**
 * Rewrites each formula as it is parsed, so that neither the grid nor a saved file sees the change.
 * Names are resolved here too: the engine would paste `1+2` without brackets.
 */
export function mendParser(injector: Injector, book: Workbook): void {
  const service = injector.get(IDefinedNamesService);
  const context = injector.get(IFormulaCurrentConfigService);
  const builder = injector.get(LexerTreeBuilder);
  const trees = injector.get(AstTreeBuilder);
  const cache = trees.cacheService;

  /** These last as long as what has been parsed with them. */
  let known: { names: NameIndex; ordinary: ParseOrdinary } | undefined;
  const current = (): NonNullable<typeof known> => {
    const names = known?.names ?? new NameIndex(service, book);
    return (known ??= { names, ordinary: ordinaryParser(injector, names) });
  };
  const clear = cache.clearCompiled.bind(cache);
  cache.clearCompiled = (): void => {
    known = undefined;
    clear();
  };
  service.update$.subscribe(() => cache.clearCompiled());

  const rewritten = ({ sheetId, cell, formula }: Written): string | undefined => {
    try {
      return rewrite(formula, { cell, lookUp: current().names.seenFrom(sheetId) });
    } catch {
      return undefined;
    }
  };

  const lexed = (text: string | undefined, transformSuffix?: boolean): ReturnType<Lexer["treeBuilder"]> => {
    try {
      return text === undefined ? ErrorType.VALUE : builder.treeBuilder(withQuotesDoubled(text), transformSuffix);
    } catch {
      return ErrorType.VALUE;
    }
  };

  const byEngine = (text: string | undefined): BaseAstNode | undefined => {
    const tokens = lexed(text, true);
    return (tokens instanceof LexerNode && trees.parse(tokens)) || undefined;
  };

  takeOverCache(cache, context, (written) => {
    const { ordinary } = current();
    // The grid's editors are units too.
    if (written.unitId !== book.getUnitId()) return undefined;
    const { formula, sheetId } = written;
    const asItIs = MAY_STRETCH.test(formula) ? undefined : ordinary(formula, sheetId);
    if (asItIs) return asItIs;
    const text = rewritten(written);
    return ordinary(text ?? "", sheetId) ?? byEngine(text);
  });

  injector.get(Lexer).treeBuilder = (
    formula,
    transformSuffix,
    unit,
    column = 0,
    row = 0,
  ): ReturnType<Lexer["treeBuilder"]> => {
    const [unitId, sheetId] = [unit ?? context.getExecuteUnitId() ?? "", context.getExecuteSubUnitId() ?? ""];
    return lexed(rewritten(asWritten(context, unitId, sheetId, { row, column }, formula)), transformSuffix);
  };
}
