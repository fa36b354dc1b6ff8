/** What the engine learns from a parsed formula before each pass: the cells that it reads, and whether it is volatile. */
import type { IUnitRange } from "@univerjs/core";
import type {
  BaseAstNode,
  BaseReferenceObject,
  FormulaDependencyGenerator,
  IFormulaRuntimeService,
  Interpreter,
} from "@univerjs/engine-formula";
import { onceEach } from "../once-each";
import { rangeOf } from "./direct/addresses";
import type { Root } from "./direct/root";
import { NODE, type ReferenceNode } from "./nodes";

type Formula = Parameters<Interpreter["execute"]>[0];

const distinct = (reads: IUnitRange[]): IUnitRange[] =>
  reads.length < 2
    ? reads
    : [...new Map(reads.map((read) => [read.sheetId + Object.values(read.range), read])).values()];

/** What a parsed formula holds never changes, yet the engine looks through all of it at every pass. */
export function readFormulasOnce(
  generator: FormulaDependencyGenerator,
  interpreter: Interpreter,
  runtime: IFormulaRuntimeService,
): void {
  const isVolatile = onceEach(generator["_detectForcedRecalculationNodeRecursion"].bind(generator));
  generator["_detectForcedRecalculationNode"] = (_: unknown, node: BaseAstNode): boolean =>
    Boolean(node && isVolatile(node));
  generator["_getAddressFunctionNodeList"] = onceEach(generator["_getAddressFunctionNodeList"].bind(generator));

  /** One node for each address; undefined if a reference is worked out, as `A1:INDEX(…)` is. */
  const addressesIn = onceEach((root: BaseAstNode): ReferenceNode[] | undefined => {
    const nodes: ReferenceNode[] = [];
    generator["_nodeTraversalRef"](root, nodes);
    if (nodes.some(({ nodeType }) => nodeType !== NODE.reference)) return undefined;
    return [...new Map(nodes.map((node) => [node.getToken(), node])).values()];
  });
  const rangesOf = (node: ReferenceNode, { refOffsetX, refOffsetY }: Formula): IUnitRange[] => {
    node.setRefOffset(refOffsetX, refOffsetY);
    node.execute(interpreter.getDateSystem());
    const value = node.getValue();
    node.setValue(null);
    return value?.isReferenceObject() ? (value as BaseReferenceObject).toUnitRanges() : [];
  };
  const readsOf = generator["_getRangeListByNode"].bind(generator);
  generator["_getRangeListByNode"] = async (formula: Formula): Promise<IUnitRange[]> => {
    const ordinary = (formula.node as Root | undefined)?.ordinary;
    if (ordinary) {
      const unitId = runtime.currentUnitId;
      return Array.from(ordinary.addresses, (each) => ({
        unitId,
        sheetId: each.sheetId,
        range: rangeOf(each, formula),
      }));
    }
    const addresses = formula.node && addressesIn(formula.node);
    return addresses ? addresses.flatMap((node) => rangesOf(node, formula)) : distinct(await readsOf(formula));
  };
}
