import { figure } from "../../core/figure";
import { crossingPair, gridFromContours, type Segment } from "../../core/leveling/contours";
import { list, required, withGaps } from "../cells/arguments";
import { gridFunction } from "../cells/define";
import type { Argument } from "../cells/definition";
import { count, measure } from "../cells/kinds";
import { ELEVATION } from "../cells/quantities";
import { badValue } from "../cells/refusal";
import type { Computed } from "../cells/results";
import { elevationCells, SOURCE, spacing } from "./arguments";

type Column = (number | undefined)[];

const MOST_POINTS = 500;
const STAKES = count({ noun: "a number of stakes", min: 1, max: 200 });
const DISTANCE = measure({ noun: "a distance", unit: "ft", min: -100_000, max: 100_000 });

function gappy(arg: Argument<number>): Argument<Column> {
  return list(withGaps(arg, undefined, "a break in the line, if the rest of its row is blank"), 2);
}

function toSegments(elevations: Column, rights: Column, downs: Column): Segment[] {
  const segments: Segment[] = [];
  elevations.forEach((elevationFt, row) => {
    const [rightFt, downFt] = [rights[row], downs[row]];
    if (elevationFt === undefined && !rightFt && !downFt) return;
    if (elevationFt === undefined || rightFt === undefined || downFt === undefined)
      throw badValue(`Row ${row + 1} of the points is half filled. It takes an elevation and two distances, in ft.`);
    const to = { rightFt, downFt };
    segments.push({
      from: elevations[row - 1] === elevationFt ? segments[segments.length - 1].to : to,
      to,
      elevationFt,
    });
  });
  if (segments.length > MOST_POINTS)
    throw badValue(`There are ${figure(segments.length)} points. The limit is ${MOST_POINTS}.`);
  const crossed = crossingPair(segments)?.map(({ elevationFt }) => figure(elevationFt));
  if (crossed)
    throw badValue(
      `The contours at ${crossed[0]} ft and ${crossed[1]} ft cross. Check their points, which are joined in the order given.`,
    );
  return segments;
}

export const CONTOURGRID = gridFunction({
  name: "CONTOURGRID",
  topic: "Land leveling",
  summary: "Design elevations at the stakes, interpolated between design contours, ft.",
  equation: "z = (z1 d2 + z2 d1) / (d1 + d2), from the nearest contour on each side",
  source: `${SOURCE}, contour adjustment method`,
  notes: `Rows that follow one another at the same elevation are joined by straight lines; a blank row breaks the line. A stake that is not between two contours gets empty text, so draw the contours past the field's ends. It takes at most ${MOST_POINTS} points.`,
  args: [
    gappy(required("elevations", "The elevation of each point's contour, ft.", ELEVATION)),
    gappy(required("rights", "Each point's distance right of the top-left stake, ft.", DISTANCE)),
    gappy(required("downs", "Each point's distance down from the top-left stake, ft.", DISTANCE)),
    spacing,
    required("columns", "Columns of stakes.", STAKES),
    required("rows", "Rows of stakes.", STAKES),
  ],
  // Figure CO7-6's design, from contours through its first and last columns.
  examples: [
    { args: [[[98.2, 98.2, 97.6, 97.6]], [[0, 0, 300, 300]], [[0, 100, 0, 100]], 100, 4, 2], at: [1, 2], gives: 97.8 },
  ],
  compute: (
    elevations: Column,
    rights: Column,
    downs: Column,
    spacingFt: number,
    columns: number,
    rows: number,
  ): Computed[][] => elevationCells(gridFromContours(toSegments(elevations, rights, downs), spacingFt, columns, rows)),
});
