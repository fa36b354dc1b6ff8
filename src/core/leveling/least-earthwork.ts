import type { Highs } from "highs";
import { leastCutDepthsFt } from "./cut-program";
import { balancingRaiseFt } from "./earthwork";
import { checkLimits, type GradeLimits } from "./grades";
import { stakesOf, type Field, type Grid, type Stakes } from "./grid";
import { piecesOf, stakeAreasSqFt, volumesOf } from "./pieces";
import { designOver, fitPlane, planeDepthsFt, type Plane } from "./plane";

export interface LevelingProblem extends Field {
  limits: GradeLimits;
  ratio: number;
}

/** A surface, moved to meet the four-point ratio. */
interface Balanced {
  depthsFt: Float64Array;
  raiseFt: number;
  cutCuYd: number;
}

/** A stake at the corner of no piece moves no earth. This much weight keeps its design near the ground. */
const LEAST_WEIGHT = 1e-4;
const SEARCH = { firstStepFt: 0.5, lastStepFt: 1e-5, mostRounds: 200 };
const COMPASS = [-1, 0, 1].flatMap((right) => [-1, 0, 1].map((down) => [right, down]));

/**
 * The plane inside the limits that cuts least, by compass search from the least-squares plane. A step is the change in
 * elevation that it makes across the field.
 */
function bestPlane(
  stakes: Stakes,
  { spacingFt, limits }: LevelingProblem,
  balance: (depthsFt: Float64Array) => Balanced,
): Balanced {
  const fitted = fitPlane(stakes, spacingFt);
  const allowed = (riseRight: number, riseDown: number): Plane => ({
    ...fitted,
    riseRight: Math.min(Math.max(riseRight, limits.right.min), limits.right.max),
    riseDown: Math.min(Math.max(riseDown, limits.down.min), limits.down.max),
  });
  const extentFt = spacingFt * Math.sqrt(stakes.count);
  let plane = allowed(fitted.riseRight, fitted.riseDown);
  let best = balance(planeDepthsFt(stakes, spacingFt, plane));
  let stepFt = SEARCH.firstStepFt;
  for (let round = 0; round < SEARCH.mostRounds && stepFt > SEARCH.lastStepFt; round += 1) {
    const from = plane;
    for (const [right, down] of COMPASS) {
      const next = allowed(from.riseRight + (right * stepFt) / extentFt, from.riseDown + (down * stepFt) / extentFt);
      if (next.riseRight === from.riseRight && next.riseDown === from.riseDown) continue;
      const trial = balance(planeDepthsFt(stakes, spacingFt, next));
      if (trial.cutCuYd < best.cutCuYd) [plane, best] = [next, trial];
    }
    if (plane === from) stepFt /= 4;
  }
  return best;
}

/** Throws for a problem that has no answer, so that the solver need not be loaded to find that out. */
export function checkProblem({ ground, spacingFt, edges, limits }: LevelingProblem): void {
  checkLimits(limits);
  const stakes = stakesOf(ground);
  fitPlane(stakes, spacingFt);
  piecesOf(stakes, spacingFt, edges);
}

/**
 * The program weighs the cut at the stakes, but the quantities are by the four-point method, which counts less where
 * cut and fill share a square. So a plane can beat the program's surface, and then it is the answer.
 */
export function leastEarthwork(highs: Highs, problem: LevelingProblem): Grid {
  const { ground, spacingFt, edges, limits, ratio } = problem;
  const stakes = stakesOf(ground);
  const pieces = piecesOf(stakes, spacingFt, edges);
  const balance = (depthsFt: Float64Array): Balanced => {
    const raiseFt = balancingRaiseFt(pieces, depthsFt, ratio);
    return { depthsFt, raiseFt, cutCuYd: volumesOf(pieces, depthsFt, raiseFt).cutCuYd };
  };
  const weights = stakeAreasSqFt(pieces, stakes.count).map((area) => Math.max(LEAST_WEIGHT, area / spacingFt ** 2));
  const warped = balance(leastCutDepthsFt(highs, { stakes, weights, spacingFt, limits, ratio }));
  const plane = bestPlane(stakes, problem, balance);
  const { depthsFt, raiseFt } = plane.cutCuYd < warped.cutCuYd ? plane : warped;
  return designOver(ground, stakes, depthsFt, raiseFt);
}
