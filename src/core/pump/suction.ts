import { vaporHeadFt } from "../pipe/water";
import { FEET_PER_PSI } from "../units/constants";

// NE-ENG-84, instruction 8.
export const USUAL_WATER_TEMPERATURE_F = 75;
export const LEAST_NPSH_SAFETY_FT = 2;

/** The standard atmosphere. */
export function atmosphereHeadFt(elevationFt: number): number {
  return 14.696 * (1 - 6.8754e-6 * elevationFt) ** 5.2559 * FEET_PER_PSI;
}

export interface Suction {
  elevationFt: number;
  /** Negative where the suction is flooded. */
  liftFt: number;
  lossFt: number;
  temperatureF: number;
  safetyFt: number;
}

export function npshAvailableFt({ elevationFt, liftFt, lossFt, temperatureF, safetyFt }: Suction): number {
  return atmosphereHeadFt(elevationFt) - liftFt - lossFt - vaporHeadFt(temperatureF) - safetyFt;
}
