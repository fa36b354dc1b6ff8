import { DRIPLINELOSS, DRIPPRESSURE, DRIPWORSTLOSS, PIPESECTIONS, REACHFACTOR } from "../../../src/functions/drip";
import { HWFRICTION } from "../../../src/functions/pipe";

test("a fall gains 0.43 psi a foot", () => {
  expect(DRIPLINELOSS(1, 100, -10)).toBeCloseTo(0.4 - 4.3, 9);
});

test("the operating pressure is never under the emitters' minimum", () => {
  expect(DRIPPRESSURE([-3, -1], -2, 12)).toBe(12);
});

test("the critical lateral is the one that loses most, wherever it stands among empty rows", () => {
  expect(DRIPPRESSURE([[""], [-2], [""], [-1], [""]], 5)).toBe(14);
  expect(DRIPPRESSURE(0, 5)).toBe(15);
});

test.each([20, 100, 180])("REACHFACTOR gives the loss summed emitter by emitter, for the first %i of 200", (reach) => {
  const summed = Number(PIPESECTIONS(new Array(200).fill(1), 0.01, 0, 0.6, 140)[reach][3]);
  // The exact factor of a line of very many outlets.
  const factor = REACHFACTOR(200, 200 - reach, 1 / 2.852);
  expect((factor * HWFRICTION(2, 0.6, 140, reach)) / summed).toBeCloseTo(1, 1.7);
});

test("REACHFACTOR is 1 for a pipe without outlets, and refuses one that gains water", () => {
  expect(REACHFACTOR(50, 50)).toBe(1);
  expect(() => REACHFACTOR(50, 60)).toThrow(/outflow is 60 gph/);
});

test.each([5, 0, -3, -10, -25, -60])(
  "DRIPWORSTLOSS is the worst of 500 emitters' losses, with a rise of %f ft",
  (rise) => {
    const sections = PIPESECTIONS(new Array(500).fill(1), 0.006, rise / 500, 0.6, 140).slice(1);
    const summedPsi = Math.max(0, ...sections.map((row) => Number(row[3]))) / 2.31;
    const rate = HWFRICTION(3, 0.6, 140, 100) / 2.31;
    expect(Math.abs(DRIPWORSTLOSS(rate, 500, rise, 1 / 2.852) - summedPsi)).toBeLessThan(0.06);
    expect(DRIPWORSTLOSS(rate, 500, rise)).toBeGreaterThanOrEqual(summedPsi);
  },
);

test("a pipe without outlets has its worst point at one end", () => {
  expect(DRIPWORSTLOSS(4.3, 100, [-5, -10, -20], 1)).toEqual([[expect.closeTo(2.15, 9), expect.closeTo(0, 9), 0]]);
});
