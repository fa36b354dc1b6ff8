import { BadInput } from "../errors";

/** An emitter's law, q = qr (p / pr)^x, through one point of its maker's curve. */
export interface Emitter {
  ratedFlowGph: number;
  ratedPressurePsi: number;
  /** From 0 (fully pressure compensating) to 1 (laminar). */
  exponent: number;
}

export interface CurvePoint {
  flowGph: number;
  pressurePsi: number;
}

export function emitterFlowGph({ ratedFlowGph, ratedPressurePsi, exponent }: Emitter, pressurePsi: number): number {
  return pressurePsi > 0 ? ratedFlowGph * (pressurePsi / ratedPressurePsi) ** exponent : 0;
}

export function emitterExponent(first: CurvePoint, second: CurvePoint): number {
  if (first.pressurePsi === second.pressurePsi) {
    throw new BadInput("pressure_1 and pressure_2 are equal. Give the emitter's flow at two different pressures.");
  }
  return Math.log(first.flowGph / second.flowGph) / Math.log(first.pressurePsi / second.pressurePsi);
}
