import { isolines } from "../../../src/core/leveling/isolines";
import { tabulate } from "../../functions/leveling/fields";

test("the contours of a plane lie on it, and stop at the field's outline", () => {
  const plane = (rightFt: number, downFt: number) => 100 - 0.003 * rightFt + 0.001 * downFt;
  const grid = tabulate(5, 5, (row, column) => (row + column > 4 ? undefined : plane(100 * column, 100 * row)));
  const segments = isolines(grid, 100, 0.5);
  expect(new Set(segments.map(({ elevationFt }) => elevationFt))).toEqual(new Set([99, 99.5, 100]));
  for (const { from, to, elevationFt } of segments) {
    for (const { rightFt, downFt } of [from, to]) {
      expect(plane(rightFt, downFt)).toBeCloseTo(elevationFt, 5);
      expect(rightFt + downFt).toBeLessThan(400.001);
    }
  }
});
