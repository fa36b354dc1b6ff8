import { designRaiseFt, earthwork } from "../../core/leveling/earthwork";
import { gradeBreaks } from "../../core/leveling/grades";
import { cutFill, type Grid } from "../../core/leveling/grid";
import { gridFunction, summaryFunction, tableFunction, valueFunction } from "../cells/define";
import type { Computed } from "../cells/results";
import { design, edge, FIGURE_CO7_6, ground, limits, ratio, SOURCE, spacing, toEdges, toLimits } from "./arguments";

const LEVEL = [
  [100, 100],
  [100, 100],
];
/** Over LEVEL, the publication's square: cuts that add up to 0.4 ft and fills to 0.3 ft. */
const SQUARE = [
  [100.3, 100.1],
  [99.9, 99.8],
];

export const CUTFILL = gridFunction({
  name: "CUTFILL",
  topic: "Land leveling",
  summary: "Cut (negative) or fill (positive) at each stake, ft.",
  equation: "design - ground",
  source: `${SOURCE}, Figure CO7-6`,
  notes: "Where either grid has no stake, the result is empty text.",
  args: [ground, design],
  examples: [{ args: [FIGURE_CO7_6.ground, FIGURE_CO7_6.design], at: [0, 1], gives: -0.5 }],
  compute: (original: Grid, planned: Grid): Computed[][] =>
    cutFill(original, planned).map((cells) => cells.map((depthFt) => depthFt ?? "")),
});

export const EARTHWORK = summaryFunction({
  name: "EARTHWORK",
  topic: "Land leveling",
  summary: "Cut and fill over a whole field by the four-point method, cu yd.",
  equation: "Vc = Σ A Hc² / (108 (Hc + Hf)), and the same for fill",
  source: SOURCE,
  notes:
    'A stake counts where both grids have it. A square with three stakes is a triangle. Strips to the fence run along the outermost rows and columns that have stakes, and take the nearest stake\'s cut or fill. With no fill, the ratio reads "no fill".',
  labels: [
    "Cut (cu yd)",
    "Fill (cu yd)",
    "Cut/fill ratio",
    "Area (ac)",
    "Cut per acre (cu yd/ac)",
    "Deepest cut (ft)",
    "Deepest fill (ft)",
  ],
  args: [ground, design, spacing, edge],
  examples: [
    { args: [SQUARE, LEVEL, 100], at: [0, 1], gives: 21, within: 0.5 },
    { args: [SQUARE, LEVEL, 100], at: [1, 1], gives: 12, within: 0.5 },
  ],
  compute: (original: Grid, planned: Grid, spacingFt: number, edges: number[][]): Computed[] => {
    const work = earthwork({ ground: original, spacingFt, edges: toEdges(edges) }, planned);
    const { cutCuYd, fillCuYd, areaAc } = work;
    const cutOverFill = fillCuYd > 0 ? cutCuYd / fillCuYd : "no fill";
    return [cutCuYd, fillCuYd, cutOverFill, areaAc, cutCuYd / areaAc, work.deepestCutFt, work.deepestFillFt];
  },
});

export const LEVELSHIFT = valueFunction({
  name: "LEVELSHIFT",
  topic: "Land leveling",
  summary: "How far to raise (positive) or lower a whole design so that it meets a cut/fill ratio, ft.",
  equation: "Vc(design + shift) = ratio × Vf(design + shift)",
  source: SOURCE,
  args: [ground, design, spacing, ratio, edge],
  // At a ratio of 1 the square's cuts and fills add up alike: (0.4 - 0.3) / 4.
  examples: [{ args: [SQUARE, LEVEL, 100, 1], gives: 0.025 }],
  compute: (original: Grid, planned: Grid, spacingFt: number, wanted: number, edges: number[][]): number =>
    designRaiseFt({ ground: original, spacingFt, edges: toEdges(edges) }, planned, wanted),
});

export const GRADECHECK = tableFunction({
  name: "GRADECHECK",
  topic: "Land leveling",
  summary: "The pairs of neighbouring stakes whose rise breaks the limits, ft/ft.",
  equation: "min ≤ (next stake - stake) / spacing ≤ max",
  source: SOURCE,
  notes:
    "Row and column, counted from 1, are those of the pair's first stake; the other is one step in the direction shown. A design that keeps to the limits gives the header row alone.",
  headers: ["Row", "Column", "Direction", "Rise (ft/ft)", "Limit (ft/ft)"],
  args: [design, spacing, ...limits],
  examples: [{ args: [FIGURE_CO7_6.design, 100, -0.001, 0, 0, 0], at: [1, 3], gives: -0.002 }],
  compute: (planned: Grid, spacingFt: number, ...bounds: Parameters<typeof toLimits>): Computed[][] =>
    gradeBreaks(planned, spacingFt, toLimits(...bounds)).map(({ row, column, direction, rise, limit }) => [
      row + 1,
      column + 1,
      direction,
      rise,
      limit,
    ]),
});
