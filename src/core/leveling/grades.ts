import { BadInput } from "../errors";
import { figure } from "../figure";
import { stakesOf, type Grid, type Stakes } from "./grid";

export type Direction = "right" | "down";

/** The least and greatest rise allowed between neighbouring stakes, in ft/ft. */
export type GradeLimits = Record<Direction, { min: number; max: number }>;

/** A difference between two stakes that is this little past its limit is the noise of the solver. */
const GRADE_TOLERANCE_FT = 1e-6;

export function checkLimits(limits: GradeLimits): void {
  for (const [direction, { min, max }] of Object.entries(limits)) {
    if (min <= max) continue;
    throw new BadInput(
      `min_${direction} (${figure(min * 100)}%) is above max_${direction} (${figure(max * 100)}%), so no grade can meet both limits. A fall is negative: -0.5% is less than -0.1%.`,
    );
  }
}

/** Visits each stake with its neighbour to the right, then with the one below. */
export function eachPair(stakes: Stakes, visit: (from: number, to: number, direction: Direction) => void): void {
  const { at, row, column, count } = stakes;
  for (let stake = 0; stake < count; stake += 1) {
    const [right, below] = [at(row[stake], column[stake] + 1), at(row[stake] + 1, column[stake])];
    if (right >= 0) visit(stake, right, "right");
    if (below >= 0) visit(stake, below, "down");
  }
}

export interface GradeBreak {
  /** Of the pair's first stake, from 0. */
  row: number;
  column: number;
  direction: Direction;
  rise: number;
  limit: number;
}

export function gradeBreaks(design: Grid, spacingFt: number, limits: GradeLimits): GradeBreak[] {
  checkLimits(limits);
  const stakes = stakesOf(design);
  const breaks: GradeBreak[] = [];
  let pairs = 0;
  eachPair(stakes, (from, to, direction) => {
    pairs += 1;
    const rise = (stakes.elevationFt[to] - stakes.elevationFt[from]) / spacingFt;
    const limit = Math.min(Math.max(rise, limits[direction].min), limits[direction].max);
    if (Math.abs(rise - limit) * spacingFt > GRADE_TOLERANCE_FT)
      breaks.push({ row: stakes.row[from], column: stakes.column[from], direction, rise, limit });
  });
  if (pairs === 0) throw new BadInput("design has no two stakes side by side, so it has no grade to check.");
  return breaks;
}
