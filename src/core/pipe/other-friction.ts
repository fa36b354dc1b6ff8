import { INCHES_PER_FOOT } from "../units/constants";
import { velocityFps, type PipeFlow } from "./velocity";

export interface Reach extends PipeFlow {
  lengthFt: number;
}

/** CO652.0710(c)(3), with Q in gpm and d in inches. */
const MANNING_COEFFICIENT = 3.631;

export function manningLossFt({ flowGpm, insideDiameterIn, lengthFt }: Reach, manningN: number): number {
  return lengthFt * ((MANNING_COEFFICIENT * flowGpm * manningN) / insideDiameterIn ** (8 / 3)) ** 2;
}

/** For aluminum pipe with couplers. */
export const USUAL_SCOBEY_KS = 0.4;

export function scobeyLossFt(reach: Reach, scobeyKs: number): number {
  const diameterFt = reach.insideDiameterIn / INCHES_PER_FOOT;
  return (scobeyKs * reach.lengthFt * velocityFps(reach) ** 1.9) / (1000 * diameterFt ** 1.1);
}
