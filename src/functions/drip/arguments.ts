import type { Section } from "../../core/drip/sections";
import { list, required } from "../cells/arguments";
import { measure, plain } from "../cells/kinds";
import { FLOW, RISE } from "../cells/quantities";

export const TOPIC = "Drip and trickle";

export const EMITTER_FLOW = measure({ noun: "an emitter's flow", unit: "gph", min: 0.01, max: 1000 });
export const WORKING_PRESSURE = measure({ noun: "a pressure", unit: "psi", min: 0.1, max: 500 });
/** Need not be whole: plants along a line source share emitters. */
export const EMITTERS_PER_PLANT = plain({ noun: "a number of emitters for each plant", min: 0.1, max: 1000 });

export const ratedFlow = required("rated_flow", "An emitter's flow at its rated pressure, gph.", EMITTER_FLOW);
export const ratedPressure = required("rated_pressure", "The emitter's rated pressure, psi.", WORKING_PRESSURE);
export const exponent = required(
  "exponent",
  "The emitter's exponent x: 0 if fully pressure compensating, 0.5 for an orifice, 1 if laminar.",
  plain({ noun: "an exponent", min: 0, max: 1 }),
);

export const lengths = list(
  required(
    "lengths",
    'Length of each section from the inlet on, ft. An outlet at the inlet itself is typed "0 ft".',
    measure({ noun: "a length", unit: "ft", min: 0, max: 100_000, zeroIsMissing: true }),
  ),
);
export const outletFlows = list(required("outlet_flows", "Flow of the outlet at each section's far end, gpm.", FLOW));
export const rises = list(required("rises", "Rise along each section, ft; negative downhill.", RISE));

export function toSections(lengthsFt: number[], outletsGpm: number[], risesFt: number[]): Section[] {
  return lengthsFt.map((lengthFt, row) => ({ lengthFt, outletGpm: outletsGpm[row], riseFt: risesFt[row] }));
}
