import { hazenLossFt } from "../pipe/hazen-williams";
import { velocityFps } from "../pipe/velocity";

/** The pipe between two outlets, and the outlet at its far end. */
export interface Section {
  lengthFt: number;
  outletGpm: number;
  riseFt: number;
}

export interface Conduit {
  insideDiameterIn: number;
  hazenC: number;
}

export interface SectionResult {
  flowGpm: number;
  frictionFt: number;
  /** Friction plus rise, from the inlet to the end of this section. */
  totalLossFt: number;
  velocityFps: number;
}

/** What each section carries: its own outlet and all those beyond it. */
export function sectionFlowsGpm(sections: readonly Section[]): number[] {
  const flows = sections.map(({ outletGpm }) => outletGpm);
  for (let index = flows.length - 2; index >= 0; index -= 1) flows[index] += flows[index + 1];
  return flows;
}

/** Exhibit AL6-D-2, with a loss positive. */
export function evaluateSections(sections: readonly Section[], conduits: readonly Conduit[]): SectionResult[] {
  let totalLossFt = 0;
  return sectionFlowsGpm(sections).map((flowGpm, index) => {
    const { lengthFt, riseFt } = sections[index];
    const { insideDiameterIn, hazenC } = conduits[index];
    const frictionFt = hazenLossFt({ flowGpm, insideDiameterIn, hazenC, lengthFt });
    totalLossFt += frictionFt + riseFt;
    return { flowGpm, frictionFt, totalLossFt, velocityFps: velocityFps({ flowGpm, insideDiameterIn }) };
  });
}

/** The loss from the inlet to the point of average pressure. */
export function averageLossFt(results: readonly SectionResult[]): number {
  return results.reduce((sum, { totalLossFt }) => sum + totalLossFt, 0) / results.length;
}

/** The section, from 1, whose outlet is nearest to the average pressure. */
export function averageSection(results: readonly SectionResult[]): number {
  const averageFt = averageLossFt(results);
  const gapFt = (index: number): number => Math.abs(results[index].totalLossFt - averageFt);
  return 1 + results.reduce((nearest, _, index) => (gapFt(index) < gapFt(nearest) ? index : nearest), 0);
}
