/** Which formulas a pass calculates, and in what order. The engine's own way links each formula to each that it reads. */
import { RTree, type Injector, type IRange, type IUnitRange } from "@univerjs/core";
import {
  IDependencyManagerService,
  IFormulaCurrentConfigService,
  IFormulaDependencyGenerator,
  IFormulaRuntimeService,
  IOtherFormulaManagerService,
  Interpreter,
  type FormulaDependencyGenerator,
  type IFormulaDependencyTree as Formula,
} from "@univerjs/engine-formula";
import { upright } from "./edges";
import { readFormulasOnce } from "./formula-reads";
import type { LateReads } from "./late-reads";
import { inOrder, Precedents, type Graph } from "./precedents";
import { forgetAllCells } from "./ranges/cache";
import { anchorKey, overlap, type Spill } from "./spills";

/** Up to this many changed ranges are looked through one by one. */
const FEW_RANGES = 16;

/** A conditional format's or a validation's formula has none. */
const holdsCell = (formula: Formula): boolean => !formula.formulaId && formula.row >= 0;

function ownCell({ unitId, subUnitId: sheetId, row, column }: Formula): IUnitRange {
  return { unitId, sheetId, range: { startRow: row, endRow: row, startColumn: column, endColumn: column } };
}

function touching(changed: IUnitRange[]): (read: IUnitRange) => boolean {
  if (changed.length <= FEW_RANGES)
    return ({ sheetId, range }) => changed.some((each) => each.sheetId === sheetId && overlap(each.range, range));
  const tree = new RTree();
  tree.bulkInsert(changed.map((each, id) => ({ ...each, id })));
  return (read) => !tree.searchGenerator(read).next().done;
}

/** The edges of a whole row or column may be NaN, and those of a copy may have crossed. */
function bounded(read: IUnitRange): IUnitRange {
  const { startRow, endRow, startColumn, endColumn } = read.range;
  if (startRow <= endRow && startColumn <= endColumn) return read;
  const end = (edge: number): number => (Number.isNaN(edge) ? Infinity : edge);
  const range: IRange = {
    startRow: startRow || 0,
    endRow: end(endRow),
    startColumn: startColumn || 0,
    endColumn: end(endColumn),
  };
  return { ...read, range: upright(range) };
}

/** In reading order, which is also the order in which Excel iterates a circular reference. */
function byPlace(formulas: Formula[], sheetIds: string[]): Formula[] {
  const ranks = new Map(sheetIds.map((id, index) => [id, index]));
  const inCells = formulas.filter(holdsCell).map((formula) => {
    const { subUnitId, row, column } = formula;
    return { formula, sheet: ranks.get(subUnitId) ?? 0, row, column };
  });
  inCells.sort((a, b) => a.sheet - b.sheet || a.row - b.row || a.column - b.column);
  return [...inCells.map(({ formula }) => formula), ...formulas.filter((formula) => !holdsCell(formula))];
}

/** The formulas that are stale or that depend on one, each after those that it reads. Marks those in a circle. */
function staleInOrder(graph: Graph, formulas: Formula[], stale: boolean[]): Formula[] {
  const order: Formula[] = [];
  inOrder(graph, (nodes) => {
    if (!nodes.some((node) => stale[node] || graph[node].some((other) => stale[other]))) return;
    const isCircle = nodes.length > 1 || graph[nodes[0]].includes(nodes[0]);
    for (const node of nodes.sort((a, b) => a - b)) {
      stale[node] = true;
      if (node >= formulas.length) continue;
      formulas[node].cycleGroup = isCircle ? String(formulas[nodes[0]].treeId) : undefined;
      order.push(formulas[node]);
    }
  });
  return order;
}

/** `spills` gives those that the pass began with: a formula stands for all the cells that it last spilled to. */
export function takeOverSchedule(
  injector: Injector,
  sheetIds: () => string[],
  spills: () => Map<string, Spill>,
  late: LateReads,
): void {
  const generator = injector.get(IFormulaDependencyGenerator) as FormulaDependencyGenerator;
  const manager = injector.get(IDependencyManagerService);
  const context = injector.get(IFormulaCurrentConfigService);
  const runtime = injector.get(IFormulaRuntimeService);
  /** The cells to which OFFSET and INDIRECT lead, which the engine finds by running them. */
  const roamed = new Map<Formula, IUnitRange[]>();

  manager.addDependencyRTreeCache = (): void => {};
  readFormulasOnce(generator, injector.get(Interpreter), runtime);
  const noteRoamed = generator["_addDependencyTreeByAddressFunction"].bind(generator);
  generator["_addDependencyTreeByAddressFunction"] = (formula: Formula, reads: IUnitRange[]): void => {
    roamed.set(formula, holdsCell(formula) ? [...reads, ...late.of(formula)] : reads);
    noteRoamed(formula, reads);
  };
  const roam = generator["_calculateListByFunctionRefNode"].bind(generator);
  generator["_calculateListByFunctionRefNode"] = async (formulas: Formula[]): Promise<void> => {
    if (formulas.some(({ addressFunctionNodes }) => addressFunctionNodes.length > 0)) await roam(formulas);
  };

  const withSpill = (cells: IUnitRange): IUnitRange => {
    const spill = spills().size > 0 ? spills().get(anchorKey(cells)) : undefined;
    return spill && !spill.blocked ? spill : cells;
  };

  const plan = (formulas: Formula[]): Formula[] => {
    const graph: Graph = formulas.map(() => []);
    const sheets = new Map(sheetIds().map((id) => [id, new Precedents(graph)]));
    formulas.forEach((formula, node) => {
      if (holdsCell(formula)) sheets.get(formula.subUnitId)?.add(node, withSpill(ownCell(formula)).range);
    });
    const isChanged = touching(context.getDirtyRanges().flatMap((cells) => [bounded(cells), withSpill(cells)]));
    const [everything, renamed] = [context.isForceCalculate(), context.getDirtyNameMap()];
    const blocked = new Map([...spills()].filter(([, spill]) => spill.blocked));
    const mayBeFreed = (formula: Formula): boolean => {
      const spill = blocked.size > 0 && holdsCell(formula) ? blocked.get(anchorKey(ownCell(formula))) : undefined;
      return spill !== undefined && isChanged(spill);
    };
    const stale = formulas.map((formula, node) => {
      const reads = [...formula.rangeList, ...(roamed.get(formula) ?? [])].map(bounded);
      for (const { sheetId, range } of reads) sheets.get(sheetId)?.collect(range, graph[node]);
      return (
        everything ||
        mayBeFreed(formula) ||
        formula.isDirty ||
        formula.dependencySheetName(renamed) ||
        reads.some(isChanged)
      );
    });
    return staleInOrder(graph, formulas, stale);
  };

  generator.generate = async (): Promise<Formula[]> => {
    generator["_updateRangeFlatten"]();
    for (const [unitId, sheets] of Object.entries(context.getClearDependencyTreeCache() ?? {})) {
      for (const sheetId of Object.keys(sheets ?? {})) {
        manager.clearOtherFormulaDependency(unitId, sheetId);
        manager.clearFormulaDependency(unitId, sheetId);
      }
    }
    const others = injector.get(IOtherFormulaManagerService).getOtherFormulaData();
    try {
      const formulas = await generator["_generateTreeList"](context.getFormulaData(), others, context.getUnitData());
      const order = plan(byPlace(formulas, sheetIds()));
      for (const formula of order)
        if (roamed.has(formula) && holdsCell(formula)) late.expect(formula, ownCell(formula));
      runtime.clearCircularReferenceCells(order);
      // Running OFFSET may have given these a value already, from which iteration must not start.
      for (const { unitId, subUnitId, row, column } of order.filter(({ cycleGroup }) => cycleGroup)) {
        runtime.enableCycleDependency();
        runtime.getUnitData()[unitId]?.[subUnitId]?.realDeleteValue(row, column);
      }
      // The engine takes them from the end.
      return order.reverse();
    } finally {
      roamed.clear();
      generator["_dependencyTreeCache"].clear();
      generator["_dependencyRTreeCacheForAddressFunction"].clear();
      forgetAllCells(runtime);
    }
  };
}
