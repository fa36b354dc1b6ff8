import { RADIANS_PER_DEGREE, type Shape } from "./alignment";
import type { Fittings } from "./profile";

export interface Pressurised {
  pressurePsi: number;
  outsideDiameterIn: number;
}

/** The thrust on a dead end or a tee. At a gasketed joint the pressure acts on the pipe's whole outside diameter. */
export function endThrustLb({ pressurePsi, outsideDiameterIn }: Pressurised): number {
  return (pressurePsi * Math.PI * outsideDiameterIn ** 2) / 4;
}

export function bendThrustLb(pipe: Pressurised, angleDegrees: number): number {
  return 2 * endThrustLb(pipe) * Math.sin((angleDegrees * RADIANS_PER_DEGREE) / 2);
}

/** Why a station needs a block, by CO652.0710(c)(1)(xiv); empty where it needs none. */
export function thrustReasons(
  { bendDegrees, tee, reducer }: Fittings,
  { sharpBreakDegrees }: Shape,
  isEnd: boolean,
): string[] {
  const reasons = [];
  if (bendDegrees) reasons.push(`bend of ${bendDegrees}°`);
  if (sharpBreakDegrees > 0) reasons.push(`upward change of grade of ${sharpBreakDegrees.toFixed(1)}°`);
  if (sharpBreakDegrees < 0)
    reasons.push(`downward change of grade of ${(-sharpBreakDegrees).toFixed(1)}°, which lifts: anchor it`);
  if (tee) reasons.push("tee");
  if (reducer) reasons.push("reducer");
  if (isEnd) reasons.push("dead end");
  return reasons;
}

/**
 * The thrust at one station, erring high: a reducer counts as a dead end, as its smaller size is not known, and the
 * thrusts of several fittings are added as if they all pushed one way.
 */
export function stationThrustLb(
  pipe: Pressurised,
  { tee, reducer }: Fittings,
  { turnDegrees }: Shape,
  isEnd: boolean,
): number {
  const ends = Number(Boolean(tee)) + Number(Boolean(reducer) || isEnd);
  return bendThrustLb(pipe, turnDegrees) + ends * endThrustLb(pipe);
}
