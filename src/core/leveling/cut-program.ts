import type { Highs } from "highs";
import { NoAnswer } from "../errors";
import { eachPair, type GradeLimits } from "./grades";
import type { Stakes } from "./grid";

export interface CutProgram {
  stakes: Stakes;
  /** The area that each stake stands for, in grid squares. */
  weights: Float64Array;
  spacingFt: number;
  limits: GradeLimits;
  ratio: number;
}

const TIME_LIMIT_S = 300;
/** Simplex is quicker on a small field, but under tight limits its time grows far faster than the interior point's. */
const MOST_SIMPLEX_STAKES = 5000;

/**
 * The depths (cut negative) that solve this linear program, in a cut c and a fill f at each stake:
 * minimise Σ w c, where Σ w c = ratio × Σ w f and each rise of ground - c + f is within its limits.
 */
export function leastCutDepthsFt(
  highs: Highs,
  { stakes, weights, spacingFt, limits, ratio }: CutProgram,
): Float64Array {
  const { count, elevationFt } = stakes;
  const [starts, indices, values, rowLower, rowUpper]: number[][] = [[0], [], [], [], []];
  const endRow = (lower: number, upper: number): void => {
    starts.push(indices.length);
    rowLower.push(lower);
    rowUpper.push(upper);
  };
  eachPair(stakes, (from, to, direction) => {
    const groundRiseFt = elevationFt[to] - elevationFt[from];
    indices.push(from, to, count + from, count + to);
    values.push(1, -1, -1, 1);
    endRow(limits[direction].min * spacingFt - groundRiseFt, limits[direction].max * spacingFt - groundRiseFt);
  });
  weights.forEach((weight, stake) => {
    indices.push(stake, count + stake);
    values.push(weight, -ratio * weight);
  });
  endRow(0, 0);

  const size = { numCols: 2 * count, numRows: rowLower.length };
  const colCost = new Float64Array(size.numCols);
  colCost.set(weights);
  const model = highs.createModel({
    ...size,
    colCost,
    colLower: new Float64Array(size.numCols),
    colUpper: new Float64Array(size.numCols).fill(highs.infinity),
    rowLower,
    rowUpper,
    matrix: { format: "csr", ...size, starts, indices, values },
  });
  try {
    model.options.set({ output_flag: false, time_limit: TIME_LIMIT_S });
    model.options.set(count > MOST_SIMPLEX_STAKES ? { solver: "ipm" } : { presolve: "off" });
    model.run();
    if (model.getModelStatus() !== highs.constants.modelStatus.optimal) {
      throw new NoAnswer(
        `The solver did not reach the least earthwork, for which it is allowed ${TIME_LIMIT_S} s. Use a wider spacing, or level the field in benches.`,
      );
    }
    const { colValue } = model.getSolution();
    return weights.map((_, stake) => colValue[count + stake] - colValue[stake]);
  } finally {
    model.dispose();
  }
}
