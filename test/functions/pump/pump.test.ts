import fc from "fast-check";
import { ATMHEAD, BRAKEHP, MOTORHP, MOTORSIZE, NPSHA, PUMPPOINT, RETURNFLOW, UNITS, VAPORHEAD } from "../../../src";
import { monotoneCurve } from "../../../src/core/pump/monotone-curve";
import { column, refusal } from "../../support/errors";

test.each([
  [0, 14.696],
  [5000, 12.228],
  [10_000, 10.106],
])("the standard atmosphere at %d ft is %d psia", (elevation, psia) => {
  expect(ATMHEAD(elevation) / 2.31).toBeCloseTo(psia, 2);
});

test.each([
  [50, 1.2282],
  [68, 2.3393],
  [104, 7.3849],
  [212, 101.42],
])("the steam tables' vapor pressure at %d °F is %d kPa", (fahrenheit, kpa) => {
  expect(UNITS(VAPORHEAD(fahrenheit), "ft", "kPa") / kpa).toBeCloseTo(1, 2);
});

test("a flooded suction adds to NPSH, and a typed safety of 0 is kept", () => {
  expect(NPSHA(2100, -4, 1.55) - NPSHA(2100, 6, 1.55)).toBeCloseTo(10, 9);
  expect(NPSHA(2100, 6, 1.55, 75, 0) - NPSHA(2100, 6, 1.55, 75, "")).toBeCloseTo(2, 9);
});

test("the drive's efficiency multiplies the pump's", () => {
  expect(BRAKEHP(990, 100, "80%", "50%")).toBeCloseTo(62.5, 9);
});

test("a motor is rounded up, never to the nearest, and an exact fit is kept", () => {
  expect([0.3, 5.01, 7.5, 10.001, 499].map((hp) => MOTORSIZE(hp))).toEqual([1 / 3, 7.5, 7.5, 15, 500]);
  expect(MOTORSIZE(MOTORHP(13.2))).toBe(15);
  expect(refusal(() => MOTORSIZE(501))).toMatch(/^#N\/A .*500 hp/);
});

test("the return flow counts typed units and passes over empty text", () => {
  expect(RETURNFLOW(column<number | string>(700, "", "2 cfs"))).toBeCloseTo((700 + 897.66) / 3, 2);
  expect(refusal(() => RETURNFLOW(""))).toMatch(/^#VALUE! source_flows is missing/);
});

describe("PUMPPOINT", () => {
  const flows = [0, 200, 400, 600, 800];
  const point = (...args: Parameters<typeof PUMPPOINT>) => PUMPPOINT(...args).map(([, value]) => value as number);

  test("finds a crossing that lies on one of the curve's points", () => {
    expect(point(flows, [60, 58, 52, 40, 20], 25, 600, 15)).toEqual([expect.closeTo(600, 6), expect.closeTo(40, 6)]);
    expect(point(flows, [60, 58, 52, 40, 20], 5, 800, 15)).toEqual([expect.closeTo(800, 6), expect.closeTo(20, 6)]);
  });

  test("follows a parabolic pump curve between its points", () => {
    const head = (flow: number) => 60 - flow ** 2 / 16_000;
    const [flow, lift] = point(flows, flows.map(head), 20, 500, head(500) - 20);
    expect(Math.abs(flow - 500)).toBeLessThan(1);
    expect(lift).toBeCloseTo(20 + (head(500) - 20) * (flow / 500) ** 1.852, 6);
  });

  test("takes the stable crossing of a drooping curve", () => {
    expect(point(flows, [48, 54, 50, 40, 20], 50, 500, 0)[0]).toBeCloseTo(400, 6);
  });

  test("never extrapolates", () => {
    expect(refusal(() => point(flows, [60, 58, 52, 40, 20], 0, 800, 5))).toMatch(
      /^#N\/A .*beyond the end of its curve/,
    );
    expect(refusal(() => point(flows, [60, 58, 52, 40, 20], 61, 800, 5))).toMatch(/^#N\/A .*lies below/);
  });

  test("refuses flows out of order", () => {
    expect(refusal(() => point([0, 400, 400], [60, 50, 40], 0, 800, 5))).toMatch(/^#VALUE! curve_flows \(row 3\)/);
    expect(refusal(() => point([0, 5e-324], [60, 20], 25, 500, 15))).toMatch(/^#VALUE! curve_flows \(row 2\)/);
  });

  test("the curve never rises between falling points", () => {
    const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 500 }), fc.nat(40)), { minLength: 2, maxLength: 7 });
    const property = fc.property(steps, (each) => {
      const total = (part: 0 | 1) =>
        each.map((_, index) => each.slice(0, index + 1).reduce((sum, step) => sum + step[part], 0));
      const curve = monotoneCurve(
        total(0),
        total(1).map((drop) => 300 - drop),
      );
      for (let place = 0; place < (each.length - 1) * 20; place += 1) {
        const [point, share] = [Math.floor(place / 20), (place % 20) / 20];
        expect(curve(point, share + 0.05)).toBeLessThanOrEqual(curve(point, share) + 1e-9);
      }
    });
    fc.assert(property, { seed: 84 });
  });
});
