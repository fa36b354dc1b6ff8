import { BadInput } from "../errors";
import { fourPointVolumes, TRIANGLE_SHARE, type Volumes } from "./four-point";
import type { Edges, Stakes } from "./grid";

const CORNERS = 4;

/** A field cut into squares, triangles and fence-line strips. */
export interface Pieces {
  /** Four stakes for each piece, with -1 for the corner that a triangle lacks. */
  corners: Int32Array;
  /** For each piece, the area that goes into the four-point formula. */
  formulaAreasSqFt: Float64Array;
  areaSqFt: number;
}

type Visit = (corners: number[], areaSqFt: number, formulaAreaSqFt?: number) => void;

/** CO652.0710(e): the fence takes the cut or fill of the nearest stake, so each stake stands for two corners. */
function eachStrip({ at, row, column, count }: Stakes, spacingFt: number, edges: Edges, visit: Visit): void {
  const [top, bottom] = [row[0], row[count - 1]];
  const left = column.reduce((least, each) => Math.min(least, each));
  const right = column.reduce((most, each) => Math.max(most, each));
  const strip = (a: number, b: number, areaSqFt: number): void => {
    if (a >= 0 && b >= 0 && areaSqFt > 0) visit([a, a, b, b], areaSqFt);
  };
  const sides = [
    [left, edges.left],
    [right, edges.right],
  ];
  for (const [down, widthFt] of [
    [top, edges.top],
    [bottom, edges.bottom],
  ]) {
    for (let across = left; across < right; across += 1)
      strip(at(down, across), at(down, across + 1), widthFt * spacingFt);
    for (const [across, lengthFt] of sides) strip(at(down, across), at(down, across), widthFt * lengthFt);
  }
  for (const [across, widthFt] of sides) {
    for (let down = top; down < bottom; down += 1) strip(at(down, across), at(down + 1, across), widthFt * spacingFt);
  }
}

function eachSquare({ at, row, column, count }: Stakes, spacingFt: number, visit: Visit): void {
  const squareSqFt = spacingFt ** 2;
  const square = (down: number, right: number): void => {
    const corners = [at(down, right), at(down, right + 1), at(down + 1, right), at(down + 1, right + 1)];
    const gap = corners.indexOf(-1);
    if (gap < 0) visit(corners, squareSqFt);
    else if (gap === corners.lastIndexOf(-1)) visit(corners, squareSqFt / 2, TRIANGLE_SHARE * squareSqFt);
  };
  for (let stake = 0; stake < count; stake += 1) {
    square(row[stake], column[stake]);
    // A triangle that lacks its top-left corner is found from its top-right one.
    if (at(row[stake], column[stake] - 1) < 0) square(row[stake], column[stake] - 1);
  }
}

export function piecesOf(stakes: Stakes, spacingFt: number, edges: Edges): Pieces {
  const eachPiece = (visit: Visit): void => {
    eachSquare(stakes, spacingFt, visit);
    eachStrip(stakes, spacingFt, edges, visit);
  };
  let count = 0;
  eachPiece(() => (count += 1));
  const pieces = { corners: new Int32Array(CORNERS * count), formulaAreasSqFt: new Float64Array(count), areaSqFt: 0 };
  let piece = 0;
  eachPiece((corners, areaSqFt, formulaAreaSqFt = areaSqFt) => {
    for (let corner = 0; corner < CORNERS; corner += 1) pieces.corners[CORNERS * piece + corner] = corners[corner];
    pieces.formulaAreasSqFt[piece++] = formulaAreaSqFt;
    pieces.areaSqFt += areaSqFt;
  });
  if (pieces.areaSqFt > 0) return pieces;
  throw new BadInput(
    "The stakes enclose no area: they are all in one line, or too far apart. A grid square needs stakes at three or four corners.",
  );
}

/** Four-point volumes for a depth at each stake (cut negative), with the whole design raised by `raiseFt`. */
export function volumesOf({ corners, formulaAreasSqFt }: Pieces, depthsFt: Float64Array, raiseFt: number = 0): Volumes {
  const total = { cutCuYd: 0, fillCuYd: 0 };
  for (let piece = 0; piece < formulaAreasSqFt.length; piece += 1) {
    let cutsFt = 0;
    let fillsFt = 0;
    for (let corner = piece * CORNERS; corner < (piece + 1) * CORNERS; corner += 1) {
      if (corners[corner] < 0) continue;
      const depthFt = depthsFt[corners[corner]] + raiseFt;
      if (depthFt < 0) cutsFt -= depthFt;
      else fillsFt += depthFt;
    }
    const { cutCuYd, fillCuYd } = fourPointVolumes({ cutsFt, fillsFt }, formulaAreasSqFt[piece]);
    total.cutCuYd += cutCuYd;
    total.fillCuYd += fillCuYd;
  }
  return total;
}

/** The area that each stake stands for. */
export function stakeAreasSqFt({ corners, formulaAreasSqFt }: Pieces, count: number): Float64Array {
  const areas = new Float64Array(count);
  corners.forEach((stake, corner) => {
    if (stake >= 0) areas[stake] += formulaAreasSqFt[Math.floor(corner / CORNERS)] / CORNERS;
  });
  return areas;
}
