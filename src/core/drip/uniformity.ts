import { BadInput } from "../errors";
import { figure } from "../figure";

/** The lowest quarter of a normal distribution averages this many standard deviations below the mean. */
const LOW_QUARTER_DEVIATIONS = 1.27;

/** How alike the emitters are as made, and how many of them share a plant. */
export interface Manufacture {
  cv: number;
  emittersPerPlant: number;
}

export interface FlowSpread {
  minimumGph: number;
  averageGph: number;
  maximumGph: number;
}

export function flowSpread(flowsGph: Float64Array): FlowSpread {
  let minimumGph = Infinity;
  let maximumGph = 0;
  let totalGph = 0;
  for (const flow of flowsGph) {
    minimumGph = Math.min(minimumGph, flow);
    maximumGph = Math.max(maximumGph, flow);
    totalGph += flow;
  }
  // Rounding in the sum can put the mean of equal flows just outside them.
  const averageGph = Math.min(maximumGph, Math.max(minimumGph, totalGph / flowsGph.length));
  return { minimumGph, averageGph, maximumGph };
}

export function flowVariation({ minimumGph, maximumGph }: FlowSpread): number {
  return (maximumGph - minimumGph) / maximumGph;
}

export function emissionUniformity(
  { cv, emittersPerPlant }: Manufacture,
  { minimumGph, averageGph }: Omit<FlowSpread, "maximumGph">,
): number {
  if (minimumGph > averageGph) {
    throw new BadInput(
      `minimum_flow is ${figure(minimumGph)} gph. It takes at most the average flow, ${figure(averageGph)} gph.`,
    );
  }
  return (1 - (LOW_QUARTER_DEVIATIONS * cv) / Math.sqrt(Math.max(1, emittersPerPlant))) * (minimumGph / averageGph);
}

/** The mean of the lowest quarter of the flows. Where the quarter ends inside an emitter, that one counts in part. */
export function lowQuarterGph(flowsGph: Float64Array): number {
  const ascending = flowsGph.slice().sort();
  const quarter = ascending.length / 4;
  let totalGph = 0;
  for (let index = 0; index < quarter; index += 1) totalGph += ascending[index] * Math.min(1, quarter - index);
  return totalGph / quarter;
}
