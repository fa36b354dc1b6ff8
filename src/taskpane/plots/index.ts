import { flowMap } from "./drip/flow-map";
import { lateralPressure } from "./drip/lateral-pressure";
import { lineLosses } from "./drip/line-losses";
import type { FormPlot } from "./kit/plot";

/** Each form's plots, by the form's id, in the order that the pane shows them. */
export const PLOTS: Record<string, FormPlot[]> = {
  // Tailwater
  // Pipelines
  // Drip and trickle
  trickle: [lateralPressure, flowMap],
  "pipe-sections": [lineLosses],
  // Land leveling
};
