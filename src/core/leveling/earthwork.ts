import { BadInput } from "../errors";
import { SQUARE_FEET_PER_ACRE } from "../units/constants";
import type { Volumes } from "./four-point";
import { cutFill, stakesOf, withoutNoise, type Field, type Grid } from "./grid";
import { piecesOf, volumesOf, type Pieces } from "./pieces";

export interface Earthwork extends Volumes {
  areaAc: number;
  deepestCutFt: number;
  deepestFillFt: number;
}

function compare({ ground, spacingFt, edges }: Field, design: Grid): { pieces: Pieces; depthsFt: Float64Array } {
  const depths = cutFill(ground, design);
  if (depths.every((cells) => cells.every((depth) => depth === undefined))) {
    throw new BadInput("No stake has both a ground and a design elevation. Give two grids in ft, laid out alike.");
  }
  const stakes = stakesOf(depths);
  return { pieces: piecesOf(stakes, spacingFt, edges), depthsFt: stakes.elevationFt };
}

export function earthwork(field: Field, design: Grid): Earthwork {
  const { pieces, depthsFt } = compare(field, design);
  return {
    ...volumesOf(pieces, depthsFt),
    areaAc: pieces.areaSqFt / SQUARE_FEET_PER_ACRE,
    deepestCutFt: depthsFt.reduce((most, depth) => Math.max(most, -depth), 0),
    deepestFillFt: depthsFt.reduce((most, depth) => Math.max(most, depth), 0),
  };
}

const CLOSE_ENOUGH = 1e-10;
const MOST_STEPS = 200;

/**
 * How far to raise a design so that its four-point cut is `ratio` times its fill. Cut less ratio × fill only falls as
 * the design rises, from all cut at one end of the bracket to all fill at the other. The steps are false position with
 * the Illinois rule, and halve the bracket if that has not ended in half the steps allowed.
 */
export function balancingRaiseFt(pieces: Pieces, depthsFt: Float64Array, ratio: number): number {
  let [low, high] = [Infinity, -Infinity];
  for (const stake of pieces.corners) {
    if (stake < 0) continue;
    low = Math.min(low, -depthsFt[stake]);
    high = Math.max(high, -depthsFt[stake]);
  }
  if (withoutNoise(high - low) === 0) return low;
  let surplus = volumesOf(pieces, depthsFt, low).cutCuYd;
  let shortfall = ratio * volumesOf(pieces, depthsFt, high).fillCuYd;
  let lastSide = 0;
  for (let step = 0; step < MOST_STEPS; step += 1) {
    const raiseFt = low + (high - low) * (step < MOST_STEPS / 2 ? surplus / (surplus + shortfall) : 0.5);
    const { cutCuYd, fillCuYd } = volumesOf(pieces, depthsFt, raiseFt);
    const excess = cutCuYd - ratio * fillCuYd;
    if (Math.abs(excess) <= CLOSE_ENOUGH * cutCuYd) return raiseFt;
    if (excess > 0) [low, surplus, shortfall] = [raiseFt, excess, lastSide > 0 ? shortfall / 2 : shortfall];
    else [high, shortfall, surplus] = [raiseFt, -excess, lastSide < 0 ? surplus / 2 : surplus];
    lastSide = excess;
  }
  // A hundred halvings leave no number between the two ends.
  return low;
}

export function designRaiseFt(field: Field, design: Grid, ratio: number): number {
  const { pieces, depthsFt } = compare(field, design);
  return withoutNoise(balancingRaiseFt(pieces, depthsFt, ratio));
}
