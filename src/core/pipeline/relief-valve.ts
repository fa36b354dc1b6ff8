import { NoAnswer } from "../errors";
import { figure } from "../figure";
import type { PipelineCode } from "./codes";

// CO652.0710(c)(1)(x).
const LEAST_SHARE_OF_PIPE_SIZE = 1 / 4;
const MOST_PSI_OVER_RATING = 5;
export const FULL_FLOW_PRESSURE_RATIO = 1.5;

/** The makers' capacities were measured on valves set to open at this pressure. */
export const TESTED_SETTING_PSI = 22;
/** And passing their flow at this one. */
export const TESTED_AT_PSI = 32.5;

export interface ReliefValve {
  model: string;
  sizeIn: number;
  capacityGpm: number;
}

/** CO652.0710(d)(4), by size. */
export const RELIEF_VALVES: readonly ReliefValve[] = [
  { model: "AA-96C", sizeIn: 3, capacityGpm: 675 },
  { model: "AA-6", sizeIn: 3, capacityGpm: 60 },
  { model: "PR900", sizeIn: 3, capacityGpm: 630 },
  { model: "PR600", sizeIn: 3, capacityGpm: 165 },
  { model: "AA-96C", sizeIn: 4, capacityGpm: 1030 },
  { model: "AA-6", sizeIn: 4, capacityGpm: 120 },
  { model: "PR900", sizeIn: 4, capacityGpm: 1045 },
  { model: "AA-9", sizeIn: 6, capacityGpm: 1580 },
  { model: "PR900", sizeIn: 6, capacityGpm: 1550 },
];

export const RELIEF_MODELS: readonly string[] = ["AA-96C", "AA-9", "AA-6", "PR900", "PR600"];

const MOST_TABLED_GPM = Math.max(...RELIEF_VALVES.map(({ capacityGpm }) => capacityGpm));

export interface ReliefChoice {
  sizeIn: number;
  /** More than one where no tabled valve passes the flow alone. */
  valves: number;
  /** The tabled models of that size that serve; none where capacity is not the rule. */
  models: string[];
}

/** The fewest and then the smallest valves that meet the code; undefined where it has no rule, or the rule needs a flow. */
export function chooseReliefValve(
  code: PipelineCode,
  nominalIn: number,
  flowGpm: number | undefined,
): ReliefChoice | undefined {
  const leastIn = code.byDiameter ? nominalIn * LEAST_SHARE_OF_PIPE_SIZE : 0;
  if (!code.byCapacity) return code.byDiameter ? { sizeIn: leastIn, valves: 1, models: [] } : undefined;
  if (flowGpm === undefined) return undefined;
  const valves = Math.ceil(flowGpm / MOST_TABLED_GPM);
  const serving = RELIEF_VALVES.filter(
    ({ sizeIn, capacityGpm }) => sizeIn >= leastIn && capacityGpm >= flowGpm / valves,
  );
  const sizeIn = serving[0]?.sizeIn ?? leastIn;
  return { sizeIn, valves, models: serving.filter((valve) => valve.sizeIn === sizeIn).map(({ model }) => model) };
}

export function noReliefRule({ id }: PipelineCode): NoAnswer {
  return new NoAnswer(`CO652.0710 gives no rule for relief valves under Code ${id}. See that standard.`);
}

export function tooMuchForOneValve(flowGpm: number, { valves, sizeIn }: ReliefChoice): NoAnswer {
  return new NoAnswer(
    `No one valve in the makers' table passes ${figure(flowGpm)} gpm: the largest passes ${figure(MOST_TABLED_GPM)}. Use ${valves} valves of ${sizeIn} in, or a maker's own data.`,
  );
}

/** The highest pressure at which the valve may open. Under both rules at once, the lower governs. */
export function reliefSettingPsi(code: PipelineCode, ratingPsi: number): number {
  if (code.byCapacity) return ratingPsi;
  if (code.byDiameter) return ratingPsi + MOST_PSI_OVER_RATING;
  throw noReliefRule(code);
}
