import {
  AIRVALVESIZE,
  APPURTENANCES,
  PIPETHRUST,
  RELIEFVALVECAPACITY,
  RELIEFVALVESETTING,
  RELIEFVALVESIZE,
  SURGEPRESSURE,
  THRUSTBLOCK,
  VELOCITYLIMIT,
} from "../../../src";
import { refusal } from "../../support/errors";

type Row = [station: number, elevation: number, items?: string];

function listFor(rows: Row[]) {
  const part = (index: number) => rows.map((row) => row[index] ?? "");
  const table = APPURTENANCES(part(0), part(1), 10, part(2), "430EE", 1000).slice(1);
  return { table, at: (item: string) => table.filter((row) => row[1] === item).map(([station]) => station) };
}

const AIR = "Air and vacuum valve";

test("a level line has what every line has", () => {
  expect(
    listFor([
      [0, 100],
      [900, 100],
    ]).table.map((row) => row.slice(0, 3)),
  ).toEqual([
    [0, "Check valve", 10],
    [0, "Stand", 10],
    [0, "Pressure relief valve", 4],
    [0, AIR, 3],
    [900, "Pressure relief valve", 4],
    [900, AIR, 3],
    [900, "Drain", "by design"],
    [900, "Flush valve", "by design"],
    [900, "Thrust block", "by design"],
  ]);
});

test("an uphill line drains at the pump", () => {
  expect(
    listFor([
      [0, 100],
      [500, 103],
      [900, 108],
    ]).at("Drain"),
  ).toEqual([0]);
});

test("each summit has an air valve and each low point a drain; a flat one counts once", () => {
  const { at } = listFor([
    [0, 100],
    [200, 98],
    [300, 98],
    [500, 103],
    [600, 103],
    [700, 101],
    [800, 104],
    [900, 102],
  ]);
  expect(at(AIR)).toEqual([0, 600, 800, 900]);
  expect(at("Drain")).toEqual([300, 700, 900]);
});

test("a shelf on a rising line is no summit", () => {
  expect(
    listFor([
      [0, 100],
      [200, 102],
      [400, 102],
      [600, 104],
    ]).at(AIR),
  ).toEqual([0, 600]);
});

test("a line valve has an air valve on each side", () => {
  expect(
    listFor([
      [0, 100],
      [400, 99, "hydrant valve"],
      [900, 98],
    ]).at(AIR),
  ).toEqual([0, 400, 400, 900]);
});

test("a downward break needs an air valve just past 10°, a 17.6% slope", () => {
  const airFor = (drop: number) =>
    listFor([
      [0, 100],
      [400, 100],
      [500, 100 - drop],
    ]).at(AIR);
  expect([airFor(17.5), airFor(17.8)]).toEqual([
    [0, 500],
    [0, 400, 500],
  ]);
});

test("bends, tees, reducers and the end have thrust blocks", () => {
  const { at } = listFor([
    [0, 100],
    [100, 100, "bend 22.5"],
    [200, 100, "Tee"],
    [300, 100, "hydrant"],
    [400, 100, "reducer"],
    [500, 100, "90° elbow"],
    [600, 100],
  ]);
  expect(at("Thrust block")).toEqual([100, 200, 400, 500, 600]);
});

test("an end with a valve needs no relief valve", () => {
  expect(
    listFor([
      [0, 100],
      [900, 100, "hydrant"],
    ]).at("Pressure relief valve"),
  ).toEqual([0]);
});

test("a bend without its angle is refused", () => {
  expect(
    refusal(() =>
      listFor([
        [0, 100],
        [900, 100, "bend"],
      ]),
    ),
  ).toMatch(/A bend needs its angle/);
});

test("air valves follow CO652.0710(d)(5), and stop where it does", () => {
  expect(AIRVALVESIZE([[4, 6, 8, 9, 10, 12, 14, 15]])).toEqual([[1.5, 2, 2.5, 3, 3, 4, 4, 4]]);
  expect(refusal(() => AIRVALVESIZE(18))).toMatch(/^#N\/A .*ends at 15 in/);
});

test("velocity limits follow CO652.0710(c)(1)(iv)", () => {
  expect(VELOCITYLIMIT([["430BB", "430-ee", "Code 430GG", 431, "430HH"]])).toEqual([[5, 5, 5, 5, 7]]);
  for (const code of ["430AA", "430CC", "430FF"]) expect(refusal(() => VELOCITYLIMIT(code))).toMatch(/^#N\/A/);
});

describe("relief valves", () => {
  test("the makers' table", () => {
    const capacities = RELIEFVALVECAPACITY(
      [["AA-96C", "AA-9", "AA-6", "PR900", "PR600"]],
      [[3], [4], [6]],
    ) as unknown[][];
    expect(capacities.map((row) => row.map((cell) => (typeof cell === "number" ? cell : null)))).toEqual([
      [675, null, 60, 630, 165],
      [1030, null, 120, 1045, null],
      [null, 1580, null, 1550, null],
    ]);
  });

  test("size goes by the flow, by a quarter of the pipe, or by both", () => {
    expect(RELIEFVALVESIZE(10, "430EE", [[675, 676, 1046]])).toEqual([[3, 4, 6]]);
    expect(RELIEFVALVESIZE(10, "430AA")).toBe(2.5);
    expect(RELIEFVALVESIZE(15, "430GG", 500)).toBe(4);
    expect(refusal(() => RELIEFVALVESIZE(15, "430EE", 2000))).toMatch(/^#N\/A .*Use 2 valves of 4 in/);
    expect(refusal(() => RELIEFVALVESIZE(15, "430EE"))).toMatch(/^#VALUE! flow is missing/);
  });

  test("the setting is 5 psi over the rating, or the working pressure", () => {
    expect(RELIEFVALVESETTING(50, [["430AA", "430BB", "430CC", "430EE", "430FF", "430GG", "431"]])).toEqual([
      [55, 55, 50, 50, 55, 50, 55],
    ]);
  });
});

test("surge agrees with Korteweg's wave speed worked in SI units", () => {
  const [bulk, modulus] = [300_000 * 6894.757, 400_000 * 6894.757];
  const speed = Math.sqrt(bulk / 1000 / (1 + (bulk / modulus) * (41 - 2)));
  expect(SURGEPRESSURE("1 m/s", 41) / ((1000 * speed) / 6894.757)).toBeCloseTo(1, 1.5);
});

test("a 60° bend thrusts as a dead end does, and a return bend twice as hard", () => {
  const end = (50 * Math.PI * 4.08 ** 2) / 700;
  expect(THRUSTBLOCK(50, "8 PIP SDR 51", [["tee", "end", 60, 180]], 700)).toEqual([
    [end, end, end, 2 * end].map((area) => expect.closeTo(area, 9)),
  ]);
});

test("a bend in plan on a break in profile is one turn, by the dot product of the two reaches", () => {
  const [, , [, turn, thrust]] = PIPETHRUST([0, 100, 200], [100, 100, 200], 100, 10, 1000, ["", "bend 45", ""]);
  expect(turn).toBeCloseTo(60, 9);
  expect(thrust).toBeCloseTo(7854, 0);
});

test("a nominal size is not taken for the outside diameter", () => {
  expect(refusal(() => THRUSTBLOCK(50, "1-1/2", "tee", 1000))).toContain("nominal size, not an outside diameter");
});
