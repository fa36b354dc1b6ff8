import fc from "fast-check";
import {
  PITBOTTOMLENGTH,
  PITSTORAGEA,
  PITSTORAGEC,
  PITVOLUME,
  PUMPBACKCA,
  PUMPBACKCB,
  TAILWATERSHARE,
  UNITS,
} from "../../../src";
import { column, refusal } from "../../support/errors";

test("Tables CO7-1 and CO7-2", () => {
  expect(PUMPBACKCA(column(0.1, 0.5, 3), [["Maximum", "median", "MIN"]])).toEqual([
    [0.8, 0.6, 0.4],
    [0.6, 0.46, 0.33],
    [0.4, 0.3, 0.2],
  ]);
  expect(TAILWATERSHARE([[0.1, 0.1 + 0.2, 0.5, 1, 1.5, 3]])).toEqual([[0.2, 0.2, 0.15, 0.1, 0.1, 0.1]]);
});

test.each([0.05, 0.4, 0.75, 4])("intake family %d is refused with the list", (family) => {
  expect(refusal(() => TAILWATERSHARE(family))).toMatch(/^#VALUE! .*0\.1 to 0\.3, 0\.5, or 1\.0 to 3\.0/);
});

test("Table CO7-3, two of whose figures are rounded up", () => {
  const printed = [0.1, 0.111, 0.118, 0.125, 0.15, 0.167, 0.177, 0.188, 0.2, 0.222, 0.236, 0.25];
  const ours = (PUMPBACKCB(column(0.1, 0.15, 0.2), [[0, 0.1, 0.15, 0.2]]) as number[][]).flat();
  ours.forEach((factor, index) => expect(Math.abs(factor - printed[index])).toBeLessThan(0.001));
});

test("Condition A needs no storage when the pump just keeps up, and has no answer when it does not", () => {
  expect(PITSTORAGEA(1000, 250, "20%", "20%", 16.3)).toBe(0);
  expect(refusal(() => PITSTORAGEA(1000, 240, 20, 20, 16.3))).toMatch(/^#N\/A 248 gpm flows in, more than the 240 gpm/);
});

test("Condition C is a third of the gallons pumped, 60 times the printed equation", () => {
  expect(UNITS(PITSTORAGEC(600, 32.6), "ac-in", "gal")).toBeCloseTo(6520 * 60, 6);
});

const [V, d, w] = [5000, 9, 40];

test.each([
  [3, 3, 3, (27 * V - 12 * d ** 3 - 3 * d ** 2 * w) / (3 * d ** 2 + d * w)],
  [2, 4, 4, (81 * V - 32 * d ** 3 - 12 * d ** 2 * w) / (6 * d ** 2 + 3 * d * w)],
  [3, 4, 4, (27 * V - 16 * d ** 3 - 4 * d ** 2 * w) / (3 * d ** 2 + d * w)],
  [4, 4, 4, (81 * V - 64 * d ** 3 - 12 * d ** 2 * w) / (12 * d ** 2 + 3 * d * w)],
  [3, 6, 4, (27 * V - 20 * d ** 3 - 5 * d ** 2 * w) / (3 * d ** 2 + d * w)],
])("Table CO7-4: sides of %d:1, ends of %d:1 and %d:1", (side, end, otherEnd, length) => {
  expect(PITBOTTOMLENGTH(V, w, d, side, end, otherEnd)).toBeCloseTo(length, 9);
});

test("length and volume round-trip", () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const slope = between(1.5, 8);
  const property = fc.property(
    between(0, 900),
    between(4, 200),
    between(2, 20),
    slope,
    slope,
    slope,
    (length, ...section) => {
      expect(PITBOTTOMLENGTH(PITVOLUME(length, ...section), ...section)).toBeCloseTo(length, 7);
    },
  );
  fc.assert(property, { seed: 447 });
});

test("a pit whose ends alone hold too much has no length", () => {
  // (20 × 8³ + 5 × 8² × 50) / 27 = 972, from Table CO7-4's last row.
  expect(refusal(() => PITBOTTOMLENGTH(900, 50, 8, 3, 6, 4))).toMatch(/^#N\/A .*hold 972 cu yd/);
});
