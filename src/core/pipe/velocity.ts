import { GPM_PER_CFS, GRAVITY_FT_PER_S2, INCHES_PER_FOOT } from "../units/constants";

export interface PipeFlow {
  flowGpm: number;
  insideDiameterIn: number;
}

/** CO652.0710(c)(1)(iv), for buried plastic pipe. */
export const USUAL_VELOCITY_LIMIT_FPS = 5;

function areaSqFt(insideDiameterIn: number): number {
  return (Math.PI / 4) * (insideDiameterIn / INCHES_PER_FOOT) ** 2;
}

export function velocityFps({ flowGpm, insideDiameterIn }: PipeFlow): number {
  return flowGpm / GPM_PER_CFS / areaSqFt(insideDiameterIn);
}

export function flowAtVelocityGpm(insideDiameterIn: number, speedFps: number): number {
  return speedFps * areaSqFt(insideDiameterIn) * GPM_PER_CFS;
}

export function velocityHeadFt(flow: PipeFlow): number {
  return velocityFps(flow) ** 2 / (2 * GRAVITY_FT_PER_S2);
}
