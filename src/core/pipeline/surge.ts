import { FEET_PER_PSI, GRAVITY_FT_PER_S2 } from "../units/constants";

/** The speed of a pressure wave in water within a rigid pipe. */
const RIGID_WAVE_SPEED_FPS = 4660;
const WATER_BULK_MODULUS_PSI = 300_000;
export const PVC_MODULUS_PSI = 400_000;

export interface Surge {
  velocityChangeFps: number;
  /** Outside diameter over wall thickness. */
  sdr: number;
  modulusPsi: number;
}

/** Joukowsky's rise for a change of velocity that is over before the wave returns. */
export function surgePsi({ velocityChangeFps, sdr, modulusPsi }: Surge): number {
  const waveSpeedFps = RIGID_WAVE_SPEED_FPS / Math.sqrt(1 + (WATER_BULK_MODULUS_PSI / modulusPsi) * (sdr - 2));
  return (waveSpeedFps * velocityChangeFps) / GRAVITY_FT_PER_S2 / FEET_PER_PSI;
}
