import fc from "fast-check";
import { SURVEYGRID } from "../../../src";
import { refusal, SEEDED, tabulate } from "./fields";

const [EAST, NORTH] = [3_141_592.65, 1_700_000.25];
const SQUARE = [
  [0, 200, 200, 0],
  [0, 0, 200, 200],
  [100, 102, 106, 104],
] as const;
const SQUARE_GRID = [
  [104, 105, 106],
  [102, 103, 104],
  [100, 101, 102],
];

test("puts north at the top, and keeps a last point whose easting is 0", () => {
  expect(SURVEYGRID(...SQUARE, 100)).toEqual(SQUARE_GRID);
});

test.each([null, 0, ""])("passes over rows that arrive blank as %p", (blank) => {
  const [eastings, northings, elevations] = SQUARE.map((list) =>
    [list[0], blank, ...list.slice(1), blank].map((cell) => [cell]),
  );
  expect(SURVEYGRID(eastings, northings, elevations, 100)).toEqual(SQUARE_GRID);
});

test("recovers a plane from scattered points in state-plane coordinates", () => {
  const spot = fc.tuple(fc.integer({ min: 0, max: 50_000 }), fc.integer({ min: 0, max: 50_000 }));
  const plane = (x: number, y: number) => 4900 + 0.004 * x - 0.0015 * y;
  fc.assert(
    fc.property(fc.array(spot, { maxLength: 60 }), (spots) => {
      const points = [...spots.map(([x, y]) => [x / 100, y / 100]), [0, 0], [500, 0], [0, 500], [500, 500]];
      const grid = SURVEYGRID(
        points.map(([x]) => EAST + x),
        points.map(([, y]) => NORTH + y),
        points.map(([x, y]) => plane(x, y)),
        50,
      );
      expect(grid).toEqual(tabulate(11, 11, (row, column) => expect.closeTo(plane(50 * column, 500 - 50 * row), 6)));
    }),
    SEEDED,
  );
});

test("gives back every stake of a survey made on the grid, in metres too", () => {
  const feet = tabulate(7, 9, (row, column) => 100 + ((row * 13 + column * 7) % 11) / 10);
  const list = (at: (row: number, column: number) => number) => tabulate(7, 9, at).flat();
  const eastings = list((_, column) => 460_564.16 + 30.48 * column);
  const northings = list((row) => 4_242_060.42 - 30.48 * row);
  expect(
    SURVEYGRID(
      eastings,
      northings,
      list((row, column) => feet[row][column] * 0.3048),
      100,
      "m",
    ),
  ).toEqual(feet.map((cells) => cells.map((cell) => expect.closeTo(cell, 6))));
});

test("has no stake outside the points, and lines up with a given frame", () => {
  expect(SURVEYGRID([0, 200, 0], [0, 0, 200], [100, 101, 102], 100, "ft", -100, 100, 4, 3)).toEqual([
    ["", 101, 101.5, ""],
    ["", 100, 100.5, 101],
    ["", "", "", ""],
  ]);
});

test("averages two shots of a spot that agree, and refuses two that do not", () => {
  const twice = (elevation: number) =>
    SURVEYGRID([...SQUARE[0], 200], [...SQUARE[1], 0], [...SQUARE[2], elevation], 200);
  expect(twice(102.1)[1][1]).toBeCloseTo(102.05, 9);
  expect(() => twice(103)).toThrow(refusal("#VALUE!", /rows 2 and 5 are at the same spot/));
});

test("says why points make no grid", () => {
  expect(() => SURVEYGRID([1, 2, 3], [1, 2, 3], [9, 8, 7], 1)).toThrow(refusal("#VALUE!", /one line/));
  expect(() => SURVEYGRID([1, 2], [1, 5], [9, 8], 1)).toThrow(refusal("#VALUE!", /at least 3 points/));
  expect(() => SURVEYGRID(SQUARE[0], SQUARE[1], [100, null, 106, 104], 100)).toThrow(
    refusal("#VALUE!", /elevations \(row 2\)/),
  );
  expect(() => SURVEYGRID(SQUARE[0], [0, 0, 200], SQUARE[2], 100)).toThrow(refusal("#VALUE!", /northings has 3 rows/));
  expect(() => SURVEYGRID(...SQUARE, 100, "ft", 5000)).toThrow(refusal("#N/A", /No stake/));
  expect(() => SURVEYGRID(...SQUARE, 0.1)).toThrow(refusal("#VALUE!", /limit is 1,000,000/));
});
