import { figure } from "../../core/figure";
import { frameOver, interpolateGrid, type Points } from "../../core/leveling/triangulation";
import { METRES_PER_FOOT } from "../../core/units/constants";
import { grid, optional, required, withGaps } from "../cells/arguments";
import { MOST_CELLS } from "../cells/cell";
import { gridFunction } from "../cells/define";
import type { Argument } from "../cells/definition";
import { choice, count, measure, unread } from "../cells/kinds";
import { requireCell } from "../cells/read-cell";
import { sizeOf } from "../cells/read-ranges";
import { badValue } from "../cells/refusal";
import { limitResult, type Computed } from "../cells/results";
import { elevationCells, SOURCE, spacing } from "./arguments";

type Unit = "ft" | "m";
/** A cell that cannot be read until the unit is known. */
type Raw = number | string | undefined;

const FEET_IN: Record<Unit, number> = { ft: 1, m: 1 / METRES_PER_FOOT };
const UNIT = choice<Unit>(["ft", "m"], { feet: "ft", foot: "ft", meter: "m", meters: "m", metre: "m", metres: "m" });
const COORDINATE = { noun: "a coordinate", min: -100_000_000, max: 100_000_000 };
const RAW_COORDINATE = unread(`a coordinate up to ${figure(COORDINATE.max)} either side of 0`, false);
const HEIGHTS = { ft: { min: -1500, max: 30_000 }, m: { min: -450, max: 9000 } };
const STAKES = count({ noun: "a number of stakes", min: 1, max: MOST_CELLS });

/** Not a list, whose length the eastings alone would set: that would lose a last point on the west edge, at 0. */
function column(arg: Argument<number | string>): Argument<Raw[][]> {
  return grid(withGaps(arg, undefined, "no point, if the rest of its row is blank"));
}

function toPoints(ranges: Raw[][][], unit: Unit): Points {
  const coordinate = measure({ ...COORDINATE, unit });
  const height = measure({ noun: "an elevation", ...HEIGHTS[unit], unit, zeroIsMissing: true });
  const args = [
    required("eastings", "", coordinate),
    required("northings", "", coordinate),
    required("elevations", "", height),
  ];
  const lists = ranges.map((cells, index) => {
    if (cells.length > 1 && cells[0].length > 1)
      throw badValue(`${args[index].name} is ${sizeOf(cells)}. It takes one row or one column.`);
    return cells.length === 1 ? cells[0] : cells.map(([cell]) => cell);
  });
  const ranged = lists.filter((cells) => cells.length > 1);
  const longest = Math.max(...lists.map(({ length }) => length));
  const figures = lists.map(() => new Float64Array(longest));
  const numbers: number[] = [];
  for (let row = 0; row < longest; row += 1) {
    if (ranged.every((cells) => !cells[row])) continue;
    lists.forEach((cells, index) => {
      if (cells.length > 1 && row >= cells.length) {
        throw badValue(
          `${args[index].name} has ${figure(cells.length)} rows, and the points go on to row ${figure(row + 1)}. Give one for each point.`,
        );
      }
      figures[index][numbers.length] =
        requireCell(args[index], cells[cells.length > 1 ? row : 0], () => `row ${row + 1}`) * FEET_IN[unit];
    });
    numbers.push(row + 1);
  }
  const [eastingsFt, northingsFt, elevationsFt] = figures.map((list) => list.subarray(0, numbers.length));
  return { eastingsFt, northingsFt, elevationsFt, numbers };
}

function toFeet(name: string, cell: Raw, unit: Unit): number | undefined {
  return cell === undefined
    ? undefined
    : requireCell(required(name, "", measure({ ...COORDINATE, unit })), cell) * FEET_IN[unit];
}

export const SURVEYGRID = gridFunction({
  name: "SURVEYGRID",
  topic: "Land leveling",
  summary: "A grid of stake elevations from scattered points, with north at the top, ft.",
  equation: "Straight-line interpolation on the Delaunay triangles of the points",
  source: `${SOURCE}, design data`,
  notes:
    "There is no stake outside the triangles, but they do span a bay in the outline: clear those stakes. Two shots of one spot are averaged if they agree within 0.1 ft, and refused otherwise. Give west, north, columns and rows to make two grids line up.",
  args: [
    column(required("eastings", "Each point's distance east: a row or a column.", RAW_COORDINATE)),
    column(required("northings", "Each point's distance north.", RAW_COORDINATE)),
    column(
      required(
        "elevations",
        "Each point's elevation.",
        unread("an elevation from -1,500 to 30,000 ft, or -450 to 9,000 m"),
      ),
    ),
    spacing,
    optional("unit", "Unit of the points, and of west and north.", UNIT, "ft"),
    optional("west", "Easting of the first column.", RAW_COORDINATE, undefined, "that of the westmost point"),
    optional("north", "Northing of the first row.", RAW_COORDINATE, undefined, "that of the northmost point"),
    optional("columns", "Columns of stakes.", STAKES, undefined, "enough to cover the points"),
    optional("rows", "Rows of stakes.", STAKES, undefined, "enough to cover the points"),
  ],
  // Halfway between the points at 101 ft and 102 ft.
  examples: [{ args: [[[0, 200, 0]], [[0, 0, 200]], [[100, 101, 102]], 100], at: [1, 1], gives: 101.5 }],
  compute: (
    eastings: Raw[][],
    northings: Raw[][],
    elevations: Raw[][],
    spacingFt: number,
    unit: Unit,
    west: Raw,
    north: Raw,
    columns: number | undefined,
    rows: number | undefined,
  ): Computed[][] => {
    const points = toPoints([eastings, northings, elevations], unit);
    const frame = frameOver(points, spacingFt, {
      westFt: toFeet("west", west, unit),
      northFt: toFeet("north", north, unit),
      columns,
      rows,
    });
    limitResult(frame.rows, frame.columns);
    return elevationCells(interpolateGrid(points, frame, { noun: "row" }));
  },
});
