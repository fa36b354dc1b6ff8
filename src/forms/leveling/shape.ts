import type { Grid } from "../../core/leveling/grid";

/** What is fixed when the form is laid out. Everything else is an input on the sheet. */
export interface Shape {
  rows: number;
  columns: number;
  /** The most benches that it has room for. */
  benches: number;
  spacingFt: number;
  /** Elevations to start with, from the top-left stake. */
  ground?: Grid;
  /** Where the top-left stake is, in words. */
  origin?: string;
}

/** Forty acres at the usual spacing. */
export const USUAL_SHAPE: Shape = { rows: 13, columns: 13, benches: 3, spacingFt: 100 };

export const STAKES_A_SIDE = { min: 2, max: 60 };
export const BENCHES = { min: 2, max: 6 };
export const SPACING_FT = { min: 1, max: 1000 };

/** The stakes that fit across a page, beside a column of labels. */
export const STAKES_ACROSS = 16;
export const STAKE_WIDTH_PX = 50;

/** 1 to `count`. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

/** The stakes along a line that may run either way. */
export function longestLine({ rows, columns }: Shape): number {
  return Math.max(rows, columns);
}

/** The named grid that holds a bench's design elevations. */
export function designName(bench: number): string {
  return `design_${bench}`;
}
