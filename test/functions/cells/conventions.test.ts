import * as IRRIG from "../../../src";
import { errorInCell } from "../../../src/functions/cells/cell";
import { column, refusal } from "../../support/errors";

const { BRAKEHP, HWFRICTION, PIPEID, PITVOLUME, PUMPTDH, STATIONFEET, VAPORHEAD, VELOCITY, CellError } = IRRIG;

describe("typed quantities", () => {
  const velocity = (flow: number | string) => VELOCITY(flow, 8);

  test.each([
    ["500", 500],
    ["2,100", 2100],
    ["0,824", 0.824],
    ["1,5", 1.5],
    ["1,234.5", 1234.5],
    ["4 cfs", 1795.3247],
    ["77 GPH", 77 / 60],
    ["30 L/s", 475.5097],
    ["5 m3/h", 22.01434],
    ["5 m³/h", 22.01434],
    ["\u00a0 500\u00a0gpm ", 500],
  ])("a flow of %j is %d gpm", (typed, gpm) => {
    expect(velocity(typed) / velocity(1)).toBeCloseTo(gpm, 3);
  });

  test.each([
    ["309'", 309],
    ["140 kPa", 46.9052],
    ["10 psi", 23.1],
    ["3 m", 9.84252],
    ["−6", -6],
  ])("a head of %j is %d ft", (typed, feet) => {
    expect(PUMPTDH(0, 0, typed, 0, 0)).toBeCloseTo(feet, 4);
  });

  test("a diameter may be in inches or millimetres", () => {
    expect(HWFRICTION(1000, '8"')).toBeCloseTo(14.02, 2);
    expect(HWFRICTION(1000, "203.2 mm")).toBeCloseTo(14.02, 2);
  });

  test("a temperature may be in Celsius, even at 0", () => {
    expect(VAPORHEAD("20 C")).toBeCloseTo(VAPORHEAD(68), 12);
    expect(VAPORHEAD("0 °C")).toBeCloseTo(VAPORHEAD(32), 12);
  });

  test.each(["7+10", "7 + 10", "Sta. 7+10", "710", "216.408 m"])("station %j is 710 ft", (typed) => {
    expect(STATIONFEET(typed)).toBeCloseTo(710, 9);
  });

  test.each([0.6, "60%", 60, "60"])("an efficiency of %j is 60%", (typed) => {
    expect(BRAKEHP(500, 40, typed)).toBeCloseTo(8.42, 2);
  });

  test("an efficiency of 1 is 100%", () => {
    expect(BRAKEHP(3960, 1, 1)).toBe(1);
  });

  test.each(["8 PIP SDR 51", "8 pip sdr51", '8" PVC PIP SDR-51', "8 in SDR 51 PIP"])("%j names one pipe", (name) => {
    expect(PIPEID(name)).toBe(7.84);
  });
});

describe("messages", () => {
  test.each([
    [
      "a unit of the wrong kind",
      () => HWFRICTION("8 ft", 8),
      /^#VALUE! flow is "8 ft"\. ft is a unit of length\. It takes a flow from 0 to 1,000,000 gpm/,
    ],
    ["an unknown unit", () => HWFRICTION("8 buckets", 8), /"buckets" is not a unit/],
    ["a negative flow", () => HWFRICTION(-5, 8), /^#VALUE! flow is -5\./],
    ["a logical value", () => HWFRICTION(true, 8), /^#VALUE! flow is TRUE\./],
    ["a fraction with no family", () => HWFRICTION(5, "1/2 in"), /nominal size, not a bore.*"1\/2 PE"/],
    ["a size that the family lacks", () => HWFRICTION(5, "7 PIP SDR 51"), /PIP SDR 51 comes in 6, 8, 10/],
    ["3/4 turned into a date", () => HWFRICTION(5, 46_085), /looks like a date/],
    [
      "3:1 turned into a time",
      () => PITVOLUME(118, 50, 8, 0.125694444, 4),
      /side_slope is 0\.1256944\. That looks like a time/,
    ],
    ["1:3, the wrong way round", () => PITVOLUME(118, 50, 8, "1:3", 4), /run first/],
    ["a pressure for a length", () => HWFRICTION(5, 8, 150, "5 psi"), /^#VALUE! length .*unit of pressure/],
    ["a blank diameter", () => HWFRICTION(5, [[null]]), /^#VALUE! diameter is blank or 0\./],
    ["a missing argument", () => HWFRICTION(5), /^#VALUE! diameter is missing\./],
    ["a range for a table's one value", () => IRRIG.PIPELIST([["PE", "PE"]]), /family is 1 × 2 cells/],
  ])("%s is named", (_, call, message) => {
    expect(refusal(call)).toMatch(message);
  });
});

describe("blanks", () => {
  test("where 0 is impossible, a blank takes the default", () => {
    for (const blank of [0, "", [[null]], null, undefined]) expect(HWFRICTION(1000, 8, blank)).toBeCloseTo(14.02, 2);
  });

  test("where 0 is possible, a blank cell is 0 but empty text takes the default", () => {
    expect(HWFRICTION(1000, 8, 150, [[null]])).toBe(0);
    expect(HWFRICTION(1000, 8, 150, "")).toBeCloseTo(14.02, 2);
  });

  test("a named pipe brings its own C, which a typed one overrides", () => {
    expect(HWFRICTION(1000, "8 gated aluminum")).toBeCloseTo(19.43, 2);
    expect(HWFRICTION(1000, "8 gated aluminum", 150)).toBe(HWFRICTION(1000, 7.9));
  });
});

describe("ranges", () => {
  test("a column against a row spills a table, with a bad element's error in its own cells", () => {
    const table = HWFRICTION(column<number | string>(500, "oops", 1000), [[6, 8]]) as unknown[][];
    expect(table[0]).toEqual([expect.closeTo(15.77, 2), expect.closeTo(3.88, 2)]);
    expect(table[1].map((cell) => (cell as IRRIG.CellError).code)).toEqual(["#VALUE!", "#VALUE!"]);
    expect(table[2][1]).toBeCloseTo(14.02, 2);
  });

  test("the shorter of two columns gives #N/A where it ends", () => {
    const table = HWFRICTION(column(1, 2, 3), column(6, 8)) as unknown[][];
    expect(table[2][0]).toMatchObject({ code: "#N/A", message: expect.stringContaining("diameter is 2 × 1 cells") });
  });

  test("an error cell passes through to its own result", () => {
    const [[first], [second]] = HWFRICTION(column<number | Error>(errorInCell("#DIV/0!"), 1000), 8) as unknown[][];
    expect(first).toBeInstanceOf(CellError);
    expect(first).toMatchObject({ code: "#DIV/0!" });
    expect(second).toBeCloseTo(14.02, 2);
  });

  test("over a million cells are refused, in an argument or a result", () => {
    const row = new Array(1001).fill(8);
    expect(refusal(() => HWFRICTION(new Array(1000).fill(row), 8))).toMatch(/flow has 1,001,000 cells/);
    expect(refusal(() => HWFRICTION(new Array(1000).fill([5]), [row]))).toMatch(/would have 1,001,000 cells/);
  });
});
