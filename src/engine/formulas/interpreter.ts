import { DateSystem } from "@univerjs/core";
import { ErrorType, type BaseAstNode, type IFormulaRuntimeService, type Interpreter } from "@univerjs/engine-formula";
import { onceEach } from "../once-each";
import { CHOICES, type Choice } from "./choices";
import type { Evaluator } from "./direct/evaluator";
import type { Root } from "./direct/root";
import type { EarlyReads } from "./early-reads";
import type { ErrorLog } from "./error-log";
import type { LateReads } from "./late-reads";
import { TooLarge } from "./limits";
import { NODE, type ReferenceNode } from "./nodes";
import { cellValue } from "./ranges/cache";
import { intersectWithCaller } from "./references";
import { checkResultSize } from "./result-sizes";
import { fault, isReference, singleOf, zeroIfBlank, type Operand, type Variant } from "./values";

type Formula = Parameters<Interpreter["execute"]>[0];

interface Services {
  runtime: IFormulaRuntimeService;
  reads: EarlyReads;
  late: LateReads;
  log: ErrorLog;
  evaluator: Evaluator;
}

/** What an operator's operand came to when it last ran. A filled formula has one tree, which runs in every cell. */
type Operated = BaseAstNode & { constant?: Variant };

const valueOf = (node: BaseAstNode): Variant => node.getValue() ?? fault(ErrorType.VALUE);

const single = (variant: Variant): Operand | undefined =>
  (isReference(variant) ? cellValue(variant) : undefined) ?? singleOf(variant);

/** The formula that passed each LAMBDA on. The engine calls a LAMBDA without the offset of a filled formula. */
const passedBy = new WeakMap<BaseAstNode, Formula>();

/** Walks one formula's tree, and has the engine execute its nodes in order. Each step says whether the walk goes on. */
class Walk {
  private readonly formula: Formula;
  /** The node that the walk stopped at, to be awaited before it is taken up again. */
  awaited: BaseAstNode | undefined;

  /** `done` gathers the nodes that have run, in a walk that may stop and start again. */
  constructor(
    formula: Formula,
    private readonly services: Services,
    private readonly dates: DateSystem,
    private readonly done?: Set<BaseAstNode>,
  ) {
    this.formula = passedBy.get(formula.node!) ?? formula;
  }

  visit(node: BaseAstNode): boolean {
    if (this.done?.has(node)) return true;
    try {
      if (!this.enter(node)) return false;
    } catch (thrown) {
      this.fail(node, thrown);
    }
    this.done?.add(node);
    return !this.services.log.refusing;
  }

  fail(node: BaseAstNode, thrown: unknown): void {
    if (thrown instanceof TooLarge) this.services.log.refuse(thrown.message);
    node.setValue(fault(ErrorType.VALUE));
  }

  private enter(node: BaseAstNode): boolean {
    const { ordinary } = node as Root;
    if (ordinary) {
      node.setValue(this.services.evaluator.run(ordinary.expression, this.formula));
      return true;
    }
    const [type, children] = [node.nodeType, node.getChildren()];
    const choice = type === NODE.call && children.length > 0 ? CHOICES.get(node.getToken()) : undefined;
    if (choice) return this.choose(node, choice);
    for (const child of children)
      if (!(type === NODE.operator ? this.visitOperand(child) : this.visitArgument(child))) return false;
    if (type === NODE.prefix && node.getToken() === "@") {
      node.setValue(intersectWithCaller(valueOf(children[0]), this.services.runtime));
      return true;
    }
    if (type === NODE.call) checkResultSize(node.getToken(), children.map(valueOf));
    if (type === NODE.reference) (node as ReferenceNode).setRefOffset(this.formula.refOffsetX, this.formula.refOffsetY);
    return this.execute(node);
  }

  private execute(node: BaseAstNode): boolean {
    if (this.done && node.isAsync()) {
      this.awaited = node;
      return false;
    }
    node.execute(this.dates);
    this.noteRead(node);
    return true;
  }

  private noteRead(node: BaseAstNode): void {
    const { reads, late } = this.services;
    const value = node.getValue();
    if (!value || !isReference(value)) return;
    if (reads.watching) reads.read(value.getSheetId(), { ...value.getRangePosition() });
    if (node.isAddress()) late.note(node, value.toUnitRange());
  }

  /** A LAMBDA that is passed as an argument is not entered until it is called. */
  private visitArgument(node: BaseAstNode): boolean {
    const lambda = node as BaseAstNode & { isEmptyParamFunction(): boolean };
    if (node.nodeType !== NODE.lambda || !lambda.isEmptyParamFunction()) return this.visit(node);
    passedBy.set(node, this.formula);
    node.execute(this.dates);
    return true;
  }

  /** An operator only reads its operands, so a constant or a cell's address need not be made anew each time. */
  private visitOperand(node: Operated): boolean {
    if (node.constant) {
      node.setValue(node.constant);
      return true;
    }
    if (!this.visitArgument(node)) return false;
    const value = valueOf(node);
    if (node.nodeType === NODE.value) node.constant = value;
    if (isReference(value)) node.setValue(cellValue(value) ?? value);
    return true;
  }

  /** Computes only the arguments that the choice needs, and gives the chosen one whole, be it a range or an array. */
  private choose(node: BaseAstNode, choice: Choice): boolean {
    const args = node.getChildren();
    const steps = choice(args.length);
    let step = steps.next();
    while (!step.done) {
      const asked = args[step.value];
      if (!this.visitArgument(asked)) return false;
      const value = single(valueOf(asked));
      if (!value) return args.every((other) => other === asked || this.visitArgument(other)) && this.execute(node);
      step = steps.next(value);
    }
    if (typeof step.value === "number" && !this.visitArgument(args[step.value])) return false;
    const chosen = typeof step.value === "number" ? valueOf(args[step.value]) : step.value;
    node.setValue(isReference(chosen) ? chosen : zeroIfBlank(chosen));
    return true;
  }
}

/**
 * Makes the engine follow Excel's dynamic-array rules. Its own walk cuts a range that IF gives down to one cell.
 * A built-in function that throws gives #VALUE!, rather than leaving the whole calculation unfinished.
 */
export function mendInterpreter(interpreter: Interpreter, services: Services): void {
  const resultOf = (node: BaseAstNode): Variant => (services.log.refusing ? fault(ErrorType.NUM) : valueOf(node));
  const isAsync = onceEach(interpreter.checkAsyncNode.bind(interpreter));
  interpreter.checkAsyncNode = (node): boolean => isAsync(node!);
  interpreter.execute = (formula: Formula): Variant => {
    if (!formula?.node) return fault(ErrorType.VALUE);
    if (!services.log.refusing) new Walk(formula, services, interpreter.getDateSystem()).visit(formula.node);
    return resultOf(formula.node);
  };
  interpreter.executeAsync = async (formula: Formula): Promise<Variant> => {
    if (!formula?.node) return fault(ErrorType.VALUE);
    const [dates, done] = [interpreter.getDateSystem(), new Set<BaseAstNode>()];
    for (;;) {
      const walk = new Walk(formula, services, dates, done);
      walk.visit(formula.node);
      const { awaited } = walk;
      if (!awaited) return resultOf(formula.node);
      await awaited.executeAsync(dates).catch((thrown: unknown) => walk.fail(awaited, thrown));
      done.add(awaited);
    }
  };
}
