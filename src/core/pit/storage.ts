import { NoAnswer } from "../errors";
import { figure } from "../figure";
import { GALLONS_PER_ACRE_INCH, MINUTES_PER_HOUR } from "../units/constants";

// CO652.0710(b)(2)(v) and (vi).
const GPM_PER_ACRE_INCH_AN_HOUR = 450;
export const EXCAVATED_CU_YD_PER_ACRE_INCH = 175;
export const USUAL_SETS = 2;

export interface Runoff {
  sourceGpm: number;
  /** Of the source's flow, the share that runs into the pit. */
  share: number;
  setHours: number;
}

export interface Pumpback {
  flowGpm: number;
  /** Of the pumpback's flow, the share that runs into the pit again. */
  returnShare: number;
  sets: number;
}

/** Condition A. */
export function intermittentStorageAcIn({ sourceGpm, share, setHours }: Runoff, pumpback: Pumpback): number {
  const inflowGpm = share * sourceGpm + pumpback.returnShare * pumpback.flowGpm;
  if (inflowGpm > pumpback.flowGpm * (1 + 1e-12)) {
    throw new NoAnswer(
      `${figure(inflowGpm)} gpm flows in, more than the ${figure(pumpback.flowGpm)} gpm pumped back, so the pit never empties. Use a larger pumpback_flow.`,
    );
  }
  return (Math.max(0, pumpback.flowGpm - inflowGpm) / GPM_PER_ACRE_INCH_AN_HOUR) * pumpback.sets * setHours;
}

/** Condition B. */
export function continuousStorageAcIn({ sourceGpm, share, setHours }: Runoff): number {
  return (share * sourceGpm * setHours) / GPM_PER_ACRE_INCH_AN_HOUR;
}

/** Table CO7-3: the continuous pumpback as a share of the source's flow. */
export function continuousPumpbackFactor(share: number, returnShare: number): number {
  return share / (1 - returnShare);
}

/** Condition C: a third of what is pumped back. The printed equation lacks the minutes in an hour. */
export function otherStorageAcIn(pumpbackGpm: number, pumpbackHours: number): number {
  return (pumpbackGpm * pumpbackHours * MINUTES_PER_HOUR) / 3 / GALLONS_PER_ACRE_INCH;
}
