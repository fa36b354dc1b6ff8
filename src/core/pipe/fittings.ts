/** The nominal sizes, in inches, for which K is tabled. */
const SIZES_IN = [3, 4, 5, 6, 7, 8, 10];

/**
 * K by size, from the smallest: Eisenhauer et al. (2021), Irrigation Systems Management, Table 8.4. Fittings are
 * flanged unless named screwed. The entrance and the exit are from EPANET's manual.
 */
const K_BY_SIZE = {
  "foot valve": [0.8],
  "basket strainer": [1.25, 1.05, 0.95, 0.85, 0.8, 0.75, 0.67],
  "90 elbow": [0.34, 0.31, 0.3, 0.28, 0.27, 0.26, 0.25],
  "90 elbow long radius": [0.25, 0.22, 0.2, 0.18, 0.17, 0.15, 0.14],
  "90 elbow screwed": [0.8, 0.7],
  "45 elbow": [0.19, 0.18, 0.18, 0.17, 0.17, 0.17, 0.16],
  "return bend": [0.33, 0.3, 0.29, 0.28, 0.27, 0.25, 0.24],
  "tee line": [0.16, 0.14, 0.13, 0.12, 0.11, 0.1, 0.09],
  "tee branch": [0.73, 0.68, 0.65, 0.6, 0.58, 0.56, 0.52],
  "gate valve": [0.21, 0.16, 0.13, 0.11, 0.09, 0.075, 0.06],
  "globe valve": [7, 6.3, 6, 5.8, 5.7, 5.6, 5.5],
  "angle valve": [2.2, 2.1, 2],
  "swing check": [2],
  entrance: [0.5],
  exit: [1],
};

export type Fitting = keyof typeof K_BY_SIZE;
export const FITTINGS = Object.keys(K_BY_SIZE) as Fitting[];

/** CO652.0710(c)(4). */
export const ALFALFA_VALVE_K = 2.77;
export const PORTABLE_HYDRANT_K = 1;

/** Interpolated between tabled sizes. Beyond them the nearest stands. */
export function fittingK(fitting: Fitting, sizeIn: number): number {
  const ks = K_BY_SIZE[fitting];
  const above = ks.findIndex((_, index) => SIZES_IN[index] >= sizeIn);
  if (above <= 0) return above === 0 ? ks[0] : ks[ks.length - 1];
  const share = (sizeIn - SIZES_IN[above - 1]) / (SIZES_IN[above] - SIZES_IN[above - 1]);
  return (1 - share) * ks[above - 1] + share * ks[above];
}
