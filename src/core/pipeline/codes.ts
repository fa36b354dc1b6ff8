/** The two ways in which CO652.0710(c)(1)(x) sizes and sets a pressure relief valve. */
export interface ReliefRules {
  /** At least a quarter of the pipe's size, opening at most 5 psi over its rating. */
  byDiameter: boolean;
  /** Passes the design flow at no more than 1.5 times the working pressure, and opens at the working pressure. */
  byCapacity: boolean;
}

/** One of the Irrigation Water Conveyance pipeline standards that CO652.0710(c) sums up. */
export interface PipelineCode extends ReliefRules {
  id: string;
  material: string;
  /** CO652.0710(c)(1)(iv); undefined where it gives none. */
  velocityLimitFps: number | undefined;
}

function code(
  id: string,
  material: string,
  velocityLimitFps: number | undefined,
  rules: Partial<ReliefRules>,
): PipelineCode {
  return { id, material, velocityLimitFps, byDiameter: false, byCapacity: false, ...rules };
}

const HIGH_PRESSURE_PLASTIC = code("431", "High-pressure underground plastic", 5, { byDiameter: true });
export const LOW_PRESSURE_PLASTIC = code("430EE", "Low-pressure underground plastic", 5, { byCapacity: true });

export const PIPELINE_CODES: readonly PipelineCode[] = [
  code("430AA", "Aluminum tubing", undefined, { byDiameter: true }),
  code("430BB", "Asbestos-cement", 5, { byDiameter: true }),
  code("430CC", "Non-reinforced concrete", undefined, { byCapacity: true }),
  // The publication prints 431 where the series has its DD.
  { ...HIGH_PRESSURE_PLASTIC, id: "430DD" },
  LOW_PRESSURE_PLASTIC,
  code("430FF", "Steel", undefined, { byDiameter: true }),
  code("430GG", "Reinforced plastic mortar", 5, { byDiameter: true, byCapacity: true }),
  code("430HH", "Rigid gated pipe", 7, {}),
  HIGH_PRESSURE_PLASTIC,
];
