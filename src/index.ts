export * from "./functions/topics";
export { CellError, type Cell, type Input, type Result } from "./functions/cells/cell";
