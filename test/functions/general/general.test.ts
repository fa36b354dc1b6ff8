import { EXPLAIN, HWFRICTION, UNITS } from "../../../src";
import { FUNCTIONS } from "../../../src/functions";
import { errorInCell } from "../../../src/functions/cells/cell";
import { refusal } from "../../support/errors";

describe("UNITS", () => {
  // NIST Special Publication 811, Appendix B, and the forms' 2.31 ft to the psi.
  test.each([
    ["cfs", "m3/s", 0.028_316_85],
    ["gpm", "L/s", 0.063_090_2],
    ["gph", "L/h", 3.785_412],
    ["mi", "km", 1.609_344],
    ["in", "mm", 25.4],
    ["psi", "kPa", 6.894_757],
    ["bar", "psi", 14.503_77],
    ["psi", "lb/sq ft", 144],
    ["psi", "ft", 2.31],
    ["ac", "ha", 0.404_685_6],
    ["ac-ft", "m3", 1233.482],
    ["cu yd", "m3", 0.764_554_9],
    ["hp", "kW", 0.745_699_9],
    ["m/s", "ft/s", 3.280_84],
    ["psi/100 ft", "ft/1000 ft", 23.1],
    ["day", "min", 1440],
  ])("1 %s in %s is %d", (from, to, expected) => {
    expect(UNITS(1, from, to) / expected).toBeCloseTo(1, 5);
    expect(UNITS(expected, to, from)).toBeCloseTo(1, 5);
  });

  test("temperatures keep their zeros", () => {
    expect(UNITS(100, "C", "F")).toBeCloseTo(212, 9);
    expect(UNITS(-40, "F", "C")).toBeCloseTo(-40, 9);
  });

  test("units of different kinds are refused, with those that would do", () => {
    expect(refusal(() => UNITS(1, "gpm", "ft"))).toMatch(/^#VALUE! to is ft.*It takes gpm, gph/);
  });
});

describe("EXPLAIN", () => {
  test("gives the message that the function itself gives", () => {
    const [, message] = /^#VALUE! (.*)/.exec(refusal(() => HWFRICTION(500, "9 PE")))!;
    expect(EXPLAIN("irrig.hwfriction", 500, "9 PE")).toBe(`HWFRICTION: ${message} `);
  });

  test("finds an error in one cell of a spill", () => {
    expect(EXPLAIN("HWFRICTION", [[500], [-1]], 8)).toContain("flow is -1");
  });

  test("leaves an error that came from another cell to that cell", () => {
    expect(EXPLAIN("HWFRICTION", errorInCell("#REF!"), 8)).toBe("");
  });

  test("words a slow function's bad input at once", () => {
    expect(
      EXPLAIN(
        "LEVELOPTIMAL",
        [
          [1, 2],
          [3, 4],
        ],
        -5,
        0,
        0.01,
        0,
        0.01,
      ),
    ).toContain("spacing is -5");
  });

  test("refuses an unknown name", () => {
    expect(refusal(() => EXPLAIN("SUM", 1))).toMatch(/^#VALUE! function_name is "SUM"/);
  });

  test("has room for every function's arguments", () => {
    const others = FUNCTIONS.filter(({ name }) => name !== "EXPLAIN");
    expect(EXPLAIN.definition.args.length).toBeGreaterThan(Math.max(...others.map(({ args }) => args.length)));
  });
});
