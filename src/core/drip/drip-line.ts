import { BadInput } from "../errors";
import { figure } from "../figure";
import { HAZEN_FLOW_EXPONENT } from "../pipe/hazen-williams";

/** NE-CPA-15A, column 8. */
export const DRIP_OUTLET_FACTOR = 0.4;
/** NE-CPA-15A, column 11: its rounding of 1 / 2.31. */
export const DRIP_PSI_PER_FOOT = 0.43;
/** NE-CPA-15A, item 15: usual for pressure compensating emitters. */
export const USUAL_EMITTER_MINIMUM_PSI = 10;

export interface DripLine {
  /** At the inlet flow. */
  frictionPsiPer100Ft: number;
  lengthFt: number;
  riseFt: number;
  outletFactor: number;
}

/** NE-CPA-15A, column 12, with a loss positive. */
export function dripLineLossPsi({ frictionPsiPer100Ft, lengthFt, riseFt, outletFactor }: DripLine): number {
  return (frictionPsiPer100Ft * outletFactor * lengthFt) / 100 + riseFt * DRIP_PSI_PER_FOOT;
}

/**
 * The greatest loss anywhere along the line. Friction is steepest at the inlet, so on a fall the pressure sags before it
 * recovers. The friction curve is 1 − (1 − s)^(1/factor), which starts at the full-flow rate and ends at column 9.
 */
export function worstDripLossPsi(line: DripLine): number {
  const frictionPsi = dripLineLossPsi({ ...line, riseFt: 0 });
  const gainPsi = -line.riseFt * DRIP_PSI_PER_FOOT;
  const power = 1 / line.outletFactor;
  if (gainPsi <= 0) return frictionPsi - gainPsi;
  if (gainPsi >= power * frictionPsi) return 0;
  const shareBeyond = (gainPsi / (power * frictionPsi)) ** (1 / (power - 1));
  return frictionPsi * (1 - shareBeyond ** power) - gainPsi * (1 - shareBeyond);
}

/** NE-CPA-15A, item 16. A fall may cancel friction, but the emitters nearest the source still need their minimum. */
export function dripPressurePsi(lateralLossesPsi: number[], headerLossPsi: number, emitterMinimumPsi: number): number {
  const criticalPsi = lateralLossesPsi.reduce((worst, loss) => Math.max(worst, loss), lateralLossesPsi[0] ?? 0);
  return emitterMinimumPsi + Math.max(0, criticalPsi + headerLossPsi);
}

/**
 * The outlet factor of a reach that passes water on. Its loss is that of a whole line, continued at the same outflow
 * per foot until the water is spent, less that of the continuation. No reach loses more than a pipe without outlets.
 */
export function reachFactor(inflowGph: number, outflowGph: number, wholeLineFactor: number): number {
  if (outflowGph > inflowGph) {
    throw new BadInput(`outflow is ${figure(outflowGph)} gph. It takes at most the inflow, ${figure(inflowGph)} gph.`);
  }
  if (outflowGph === 0) return wholeLineFactor;
  if (outflowGph === inflowGph) return 1;
  const passed = outflowGph / inflowGph;
  return Math.min(1, (wholeLineFactor * (1 - passed ** (HAZEN_FLOW_EXPONENT + 1))) / (1 - passed));
}
