const times = <T>(count: number, value: T) => new Array<T>(count).fill(value);

/** The lines of Exhibit AL6-D-2 as printed, but with a rise and a loss positive. */
export const LINES = {
  lateral: {
    args: [[7.5, ...times(19, 15)], 0.27, 0, 0.824, 140],
    // prettier-ignore
    totals: [0.48, 1.36, 2.16, 2.88, 3.52, 4.08, 4.58, 5.02, 5.4, 5.72, 5.98, 6.2, 6.38, 6.52, 6.62, 6.7, 6.75, 6.78, 6.79, 6.79],
    average: 5.04,
    within: 0.03,
  },
  "falling lateral": {
    args: [[7.5, ...times(19, 15)], 0.27, -0.025, 0.824, 140],
    // prettier-ignore
    totals: [0.46, 1.31, 2.08, 2.78, 3.39, 3.93, 4.41, 4.82, 5.17, 5.47, 5.71, 5.9, 6.06, 6.17, 6.25, 6.3, 6.32, 6.33, 6.31, 6.29],
    average: 4.77,
    within: 0.03,
  },
  "15-section submain": {
    args: [25, 10.67, 0.133, [...times(4, 5.221), ...times(6, 4.224), ...times(5, 3.284)], 150],
    totals: [0.23, 0.45, 0.65, 0.85, 1.14, 1.4, 1.63, 1.85, 2.05, 2.23, 2.48, 2.7, 2.88, 3.03, 3.17],
    average: 1.78,
    within: 0.03,
  },
  "33-section submain": {
    args: [times(33, 25), 10.67, -0.15, [...times(15, 5.221), ...times(9, 4.224), ...times(9, 3.284)], 150],
    // prettier-ignore
    totals: [
      0.26, 0.51, 0.73, 0.92, 1.1, 1.26, 1.39, 1.51, 1.61, 1.69, 1.75, 1.79, 1.82, 1.84, 1.84, 2.06, 2.25, 2.41, 2.53,
      2.61, 2.67, 2.7, 2.7, 2.68, 2.88, 3.02, 3.09, 3.11, 3.08, 3.01, 2.91, 2.78, 2.63,
    ],
    average: 2.09,
    // The exhibit's program has a slightly larger friction constant, which tells over this much pipe.
    within: 0.17,
  },
} satisfies Record<string, { args: Line; totals: number[]; average: number; within: number }>;

type Figures = number | number[];
export type Line = [lengths: Figures, outlets: Figures, rises: Figures, diameters: Figures, c: number];
