/**
 * Ordinary formulas go round the engine's parser and its trees, which cost several times as much as the calculation.
 * The engine is given a root with nothing beneath it.
 */
import { DateSystem, type Injector } from "@univerjs/core";
import { AstRootNodeFactory, IFormulaCurrentConfigService, type BaseAstNode } from "@univerjs/engine-formula";
import { words } from "../../../xlsx/formula/function-kinds";
import type { NameIndex } from "../name-index";
import { parseOrdinary, type Parsed, type Vocabulary } from "./expression";
import { vocabularyOf } from "./vocabulary";

/** The engine's own list. */
const VOLATILE = words("NOW RAND RANDBETWEEN TODAY");

export type Root = BaseAstNode & { ordinary?: Parsed };

/** Undefined for a formula that the engine must parse. */
export type ParseOrdinary = (formula: string, sheetId: string) => Root | undefined;

export function ordinaryParser(injector: Injector, names: NameIndex): ParseOrdinary {
  const factory = injector.get(AstRootNodeFactory);
  const context = injector.get(IFormulaCurrentConfigService);
  const vocabularies = new Map<string, Vocabulary>();
  return (formula, sheetId) => {
    // Where dates count from 1904, each value must say so, as only the engine's own do.
    if (context.getDateSystem(context.getExecuteUnitId() ?? "") !== DateSystem.Date1900) return undefined;
    if (!vocabularies.has(sheetId)) vocabularies.set(sheetId, vocabularyOf(injector, names, sheetId));
    const ordinary = parseOrdinary(formula, vocabularies.get(sheetId)!);
    if (!ordinary) return undefined;
    const root: Root = factory.create("");
    for (const { name } of ordinary.callees) if (VOLATILE.has(name)) root.setForcedCalculateFunction();
    root.ordinary = ordinary;
    return root;
  };
}
