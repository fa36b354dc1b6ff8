import Delaunator from "delaunator";
import { BadInput, NoAnswer } from "../errors";
import { figure } from "../figure";
import type { Grid } from "./grid";

/** Lists of one length. An object for each of 100,000 points costs more to collect than to triangulate. */
export interface Points {
  eastingsFt: Float64Array;
  northingsFt: Float64Array;
  elevationsFt: Float64Array;
  /** What a message calls each by: its row in a list, or its line in a file. */
  numbers: ArrayLike<number>;
}

/** Where the stakes of a grid stand. North is at the top. */
export interface Frame {
  westFt: number;
  northFt: number;
  spacingFt: number;
  columns: number;
  rows: number;
}

/** In spacings. A stake this near the outline is on it, which keeps the outer stakes of a survey made on the grid. */
const ON_THE_LINE = 1e-6;
/** Two shots of one spot agree within a tenth of a foot, or one of them is wrong. */
const SAME_SHOT_FT = 0.1;

/** The frame that covers the points, with whatever is given held. */
export function frameOver({ eastingsFt, northingsFt }: Points, spacingFt: number, given: Partial<Frame> = {}): Frame {
  const least = (values: Float64Array): number => values.reduce((a, b) => Math.min(a, b), Infinity);
  const most = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b), -Infinity);
  const box = { west: least(eastingsFt), east: most(eastingsFt), south: least(northingsFt), north: most(northingsFt) };
  const { westFt = box.west, northFt = box.north } = given;
  const stakes = (lengthFt: number): number => Math.max(1, Math.floor(lengthFt / spacingFt + ON_THE_LINE) + 1);
  const { columns = stakes(box.east - westFt), rows = stakes(northFt - box.south) } = given;
  return { westFt, northFt, spacingFt, columns, rows };
}

/** The points' elevations, with the shots of one spot averaged. The triangulation keeps only one of them. */
function averaged(points: Points, triangles: Uint32Array, noun: string): Float64Array {
  const { eastingsFt, northingsFt, numbers } = points;
  const elevations = points.elevationsFt.slice();
  const kept = new Uint8Array(elevations.length);
  triangles.forEach((index) => (kept[index] = 1));
  const droppedEastings = new Set(eastingsFt.filter((_, index) => !kept[index]));
  const spots = new Map<string, number[]>();
  eastingsFt.forEach((eastingFt, index) => {
    if (!droppedEastings.has(eastingFt)) return;
    const key = `${eastingFt} ${northingsFt[index]}`;
    if (!spots.get(key)?.push(index)) spots.set(key, [index]);
  });
  for (const shots of spots.values()) {
    shots.sort((a, b) => elevations[a] - elevations[b]);
    const [low, high] = [shots[0], shots[shots.length - 1]];
    const apartFt = elevations[high] - elevations[low];
    if (apartFt > SAME_SHOT_FT + 1e-9) {
      const [first, second] = [numbers[low], numbers[high]].sort((a, b) => a - b);
      throw new BadInput(
        `The points in ${noun}s ${first} and ${second} are at the same spot, but their elevations differ by ${figure(apartFt)} ft. Remove one.`,
      );
    }
    const meanFt = shots.reduce((sum, index) => sum + elevations[index], 0) / shots.length;
    for (const index of shots) elevations[index] = meanFt;
  }
  return elevations;
}

/** A triangle's corner: x and y in spacings right and down from the top-left stake, z in ft. */
type Corner = { x: number; y: number; z: number };

/** Where a row of stakes enters and leaves a triangle. Working along the edges stays exact on the thinnest sliver. */
function crossing(corners: Corner[], y: number): [Corner, Corner] {
  let left = { x: Infinity, y, z: 0 };
  let right = { x: -Infinity, y, z: 0 };
  const meet = (point: Corner): void => {
    if (point.x < left.x) left = point;
    if (point.x > right.x) right = point;
  };
  corners.forEach((a, index) => {
    const b = corners[(index + 1) % corners.length];
    if (Math.abs(a.y - y) <= ON_THE_LINE) return meet(a);
    const share = (y - a.y) / (b.y - a.y);
    if (share > 0 && share < 1) meet({ x: a.x + share * (b.x - a.x), y, z: a.z + share * (b.z - a.z) });
  });
  return [left, right];
}

export interface Gridding {
  /** What the points' numbers count, for messages. */
  noun: "row" | "line";
  /** A stake further than this from every corner of its triangle is left out. */
  reachFt?: number;
}

/** Elevations at the frame's stakes, by straight lines on the Delaunay triangles. There is no stake outside them. */
export function interpolateGrid(points: Points, frame: Frame, { noun, reachFt = Infinity }: Gridding): Grid {
  const { length } = points.eastingsFt;
  if (length < 3) throw new BadInput(`A surface takes at least 3 points, and there are ${length}.`);
  const { westFt, northFt, spacingFt, columns, rows } = frame;
  const coordinates = new Float64Array(2 * length);
  for (let index = 0; index < length; index += 1) {
    coordinates[2 * index] = (points.eastingsFt[index] - westFt) / spacingFt;
    coordinates[2 * index + 1] = (northFt - points.northingsFt[index]) / spacingFt;
  }
  const { triangles } = new Delaunator(coordinates);
  if (triangles.length === 0)
    throw new BadInput("The points are all in one line, so they make no surface. Add a point off that line.");
  const elevations = averaged(points, triangles, noun);
  const cornerAt = (index: number): Corner => ({
    x: coordinates[2 * index],
    y: coordinates[2 * index + 1],
    z: elevations[index],
  });

  const grid: Grid = Array.from({ length: rows }, () => new Array<undefined>(columns).fill(undefined));
  const first = (from: number): number => Math.max(0, Math.ceil(from - ON_THE_LINE));
  const last = (to: number, count: number): number => Math.min(count - 1, Math.floor(to + ON_THE_LINE));
  let found = false;
  for (let start = 0; start < triangles.length; start += 3) {
    const corners = [cornerAt(triangles[start]), cornerAt(triangles[start + 1]), cornerAt(triangles[start + 2])];
    const [a, b, c] = corners;
    for (let row = first(Math.min(a.y, b.y, c.y)); row <= last(Math.max(a.y, b.y, c.y), rows); row += 1) {
      const [left, right] = crossing(corners, row);
      for (let column = first(left.x); column <= last(right.x, columns); column += 1) {
        if (reachFt < Infinity && corners.every(({ x, y }) => Math.hypot(x - column, y - row) * spacingFt > reachFt))
          continue;
        const share = right.x > left.x ? Math.min(1, Math.max(0, (column - left.x) / (right.x - left.x))) : 0;
        grid[row][column] = left.z + share * (right.z - left.z);
        found = true;
      }
    }
  }
  if (found) return grid;
  throw new NoAnswer(
    "No stake of the grid falls among the points. Check the spacing, the unit, and where the grid starts.",
  );
}
