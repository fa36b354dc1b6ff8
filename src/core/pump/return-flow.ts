/** NE-ENG-84, instruction 5. */
export const LEAST_RETURN_GPM = 300;

export function returnFlowGpm(sourceFlowsGpm: readonly number[]): number {
  return Math.max(LEAST_RETURN_GPM, sourceFlowsGpm.reduce((sum, flow) => sum + flow, 0) / 3);
}
