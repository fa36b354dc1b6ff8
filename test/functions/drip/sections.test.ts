import { AVERAGELOSS, AVERAGESECTION, PIPESECTIONS, TELESCOPE } from "../../../src/functions/drip";
import { LINES } from "./exhibit";

test.each(Object.entries(LINES))("the %s has the running totals and the average of Exhibit AL6-D-2", (_, line) => {
  const totals = PIPESECTIONS(...line.args).slice(1);
  expect(totals).toHaveLength(line.totals.length);
  totals.forEach((row, index) => expect(Math.abs(Number(row[3]) - line.totals[index])).toBeLessThan(line.within));
  expect(Math.abs(Number(AVERAGELOSS(...line.args)) - line.average)).toBeLessThan(line.within);
});

test("the main has the exhibit's flows and velocities", () => {
  const rows = PIPESECTIONS([12.5, 300, 12.5], [533, 267, 267], [-0.1, -0.2, 0.1], [8.095, 6.217, 5.221], 150).slice(1);
  expect(rows.map((row) => [row[1], Number(row[4]).toFixed(1)])).toEqual([
    [1067, "6.7"],
    [534, "5.6"],
    [267, "4.0"],
  ]);
});

test("the 15-section submain has its average pressure at lateral 8", () => {
  expect(AVERAGESECTION(...LINES["15-section submain"].args)).toBe(8);
});

test("a named pipe brings its own C where c is blank", () => {
  expect(PIPESECTIONS([100, 100], 2, 0, "3/4 PE", "")).toEqual(PIPESECTIONS([100, 100], 2, 0, 0.824, 140));
});

test("a length left blank between two sections is refused, not taken as no pipe", () => {
  expect(() => PIPESECTIONS([100, null, 100], 2, 0, 1, 140)).toThrow(/lengths \(row 2\) is blank or 0/);
  expect(PIPESECTIONS(["0 ft", 100], 2, 0, 1, 140)[1][2]).toBe(0);
});

test("TELESCOPE keeps names, converts bores and passes over unused rows", () => {
  expect(TELESCOPE([2, 1, ""], ["2 PE", "25.4 mm", ""])).toEqual([["2 PE"], ["2 PE"], [expect.closeTo(1, 9)]]);
  expect(() => TELESCOPE([2, 1], ["2 PE", "7 PE"])).toThrow(/diameters \(row 2\)/);
});
