export const PUMPBACK_LEVELS = ["maximum", "median", "minimum"] as const;
export type PumpbackLevel = (typeof PUMPBACK_LEVELS)[number];

export interface IntakeGroup {
  /** The intake families that it covers. */
  from: number;
  to: number;
  /** Table CO7-2. */
  tailwaterShare: number;
  /** Table CO7-1. */
  ca: Record<PumpbackLevel, number>;
}

const GROUPS: readonly IntakeGroup[] = [
  { from: 0.1, to: 0.3, tailwaterShare: 0.2, ca: { maximum: 0.8, median: 0.6, minimum: 0.4 } },
  { from: 0.5, to: 0.5, tailwaterShare: 0.15, ca: { maximum: 0.6, median: 0.46, minimum: 0.33 } },
  { from: 1, to: 3, tailwaterShare: 0.1, ca: { maximum: 0.4, median: 0.3, minimum: 0.2 } },
];

/** 0.1 + 0.2 is a binary digit over 0.3. */
const ROUNDING = 1e-9;

/** Undefined between the groups, where the publication gives nothing. */
export function intakeGroup(family: number): IntakeGroup | undefined {
  return GROUPS.find(({ from, to }) => family >= from - ROUNDING && family <= to + ROUNDING);
}
