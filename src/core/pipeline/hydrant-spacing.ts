import { INCHES_PER_FOOT } from "../units/constants";

export interface GatedSet {
  flowGpm: number;
  furrowStreamGpm: number;
  rowSpacingIn: number;
  /** 2 where alternate rows are watered. */
  rowsPerGate: number;
  /** 2 where gated pipe runs each way from the hydrant. */
  sides: number;
}

/** Keeps a quotient that is whole but for binary rounding from going up by a gate. */
const ROUNDING = 1e-9;

/** The width of one set. Each side takes whole gates, rounded up so that no furrow gets more than its stream. */
export function hydrantSpacingFt({ flowGpm, furrowStreamGpm, rowSpacingIn, rowsPerGate, sides }: GatedSet): number {
  const gatesEachSide = Math.max(1, Math.ceil(flowGpm / sides / furrowStreamGpm - ROUNDING));
  return (gatesEachSide * sides * rowsPerGate * rowSpacingIn) / INCHES_PER_FOOT;
}
