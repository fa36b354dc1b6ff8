import { CUBIC_FEET_PER_CUBIC_YARD } from "../units/constants";

export interface Volumes {
  cutCuYd: number;
  fillCuYd: number;
}

/** The depths of cut and of fill at a piece's corners, each added up as a positive figure. */
export interface CornerSums {
  cutsFt: number;
  fillsFt: number;
}

const CORNERS = 4;

/** CO652.0710(e): Vc = A Hc² / (108 (Hc + Hf)), and the same for fill. */
export function fourPointVolumes({ cutsFt, fillsFt }: CornerSums, areaSqFt: number): Volumes {
  const total = cutsFt + fillsFt;
  if (total === 0) return { cutCuYd: 0, fillCuYd: 0 };
  const cuYdPerFt = areaSqFt / (CORNERS * CUBIC_FEET_PER_CUBIC_YARD);
  return { cutCuYd: cuYdPerFt * cutsFt * (cutsFt / total), fillCuYd: cuYdPerFt * fillsFt * (fillsFt / total) };
}

/** The publication takes two-thirds of the square's figure, which is the same formula on three corners and half the area. */
export const TRIANGLE_SHARE = 2 / 3;

/** A right triangle, by the two sides that meet at its right angle. */
export function triangleVolumes(sums: CornerSums, sideAFt: number, sideBFt: number): Volumes {
  return fourPointVolumes(sums, TRIANGLE_SHARE * sideAFt * sideBFt);
}
