import { BadInput, NoAnswer } from "../errors";
import { figure } from "../figure";
import { monotoneCurve } from "./monotone-curve";

export interface PumpCurve {
  flowsGpm: readonly number[];
  headsFt: readonly number[];
}

export interface SystemCurve {
  staticHeadFt: number;
  designFlowGpm: number;
  /** Friction at the design flow. */
  designLossFt: number;
}

export interface OperatingPoint {
  flowGpm: number;
  headFt: number;
}

const LOSS_EXPONENT = 1.852;
/** Where a curve rises, the system may cross it twice between two of its points. */
const SAMPLES_PER_INTERVAL = 32;
const HALVINGS = 60;
const TOUCHING_FT = 1e-9;
const SAME_FLOW_GPM = 1e-6;

function requireIncreasing(flowsGpm: readonly number[]): void {
  const row = flowsGpm.findIndex((flow, index) => index > 0 && flow - flowsGpm[index - 1] < SAME_FLOW_GPM);
  if (row < 0) return;
  throw new BadInput(
    `curve_flows (row ${row + 1}) is ${figure(flowsGpm[row])} gpm, after ${figure(flowsGpm[row - 1])}. List the curve's points by increasing flow.`,
  );
}

/** Where the curves cross. Of several crossings it is the one at the greatest flow, which is stable. */
export function operatingPoint({ flowsGpm, headsFt }: PumpCurve, system: SystemCurve): OperatingPoint {
  requireIncreasing(flowsGpm);
  const last = flowsGpm.length - 1;
  const curve = monotoneCurve(flowsGpm, headsFt);
  const neededFt = (flowGpm: number): number =>
    system.staticHeadFt + system.designLossFt * (flowGpm / system.designFlowGpm) ** LOSS_EXPONENT;
  /** `place` counts the curve's points from 0, and runs on between them. */
  const at = (place: number): OperatingPoint => {
    const point = Math.min(Math.floor(place), last - 1);
    const share = place - point;
    return { flowGpm: (1 - share) * flowsGpm[point] + share * flowsGpm[point + 1], headFt: curve(point, share) };
  };
  const spareFt = (place: number): number => {
    const { flowGpm, headFt } = at(place);
    return headFt - neededFt(flowGpm);
  };
  const compared = (point: number): string =>
    `at ${figure(flowsGpm[point])} gpm the pump gives ${figure(headsFt[point])} ft and the system needs ${neededFt(flowsGpm[point]).toFixed(1)} ft`;

  if (spareFt(last) > TOUCHING_FT) {
    throw new NoAnswer(
      `The pump would run beyond the end of its curve: ${compared(last)}. Add points at greater flows.`,
    );
  }
  let low = last;
  while (low >= 0 && spareFt(low) < -TOUCHING_FT) low -= 1 / SAMPLES_PER_INTERVAL;
  if (low < 0) throw new NoAnswer(`The pump's curve lies below the system's: ${compared(0)}.`);
  let high = Math.min(last, low + 1 / SAMPLES_PER_INTERVAL);
  for (let halving = 0; halving < HALVINGS; halving += 1) {
    const middle = (low + high) / 2;
    if (spareFt(middle) >= 0) low = middle;
    else high = middle;
  }
  return at(low);
}
