import type { BaseAstNode } from "@univerjs/engine-formula";

/** From the engine's `NodeType`, which it does not export. */
export const NODE: Record<"reference" | "value" | "operator" | "call" | "lambda" | "boundName" | "prefix", number> = {
  reference: 1,
  value: 2,
  operator: 3,
  call: 4,
  lambda: 5,
  boundName: 6,
  prefix: 11,
};

/** An address in a formula. A filled formula shifts it as it runs in each cell. */
export type ReferenceNode = BaseAstNode & { setRefOffset(x: number, y: number): void };
