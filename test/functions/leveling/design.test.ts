import fc from "fast-check";
import { LEVELOPTIMAL, LEVELPLANE, PLANEFIT } from "../../../src";
import { refusal, roughField, SEEDED, tabulate, work, type Cells } from "./fields";

const tilted = (row: number, column: number) => 5280.4 - 0.0023 * 66 * column + 0.0007 * 66 * row;
const L_SHAPED = tabulate(6, 7, (row, column) => (row < 3 && column > 2 ? "" : tilted(row, column)));
const near = (cells: Cells, digits = 8) =>
  cells.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, digits) : cell)));
const IN_ONE_LINE = [
  tabulate(1, 5, (_, column) => 100 + column),
  tabulate(5, 1, (row) => 100 + row),
  tabulate(4, 4, (row, column) => (row === column ? 100 + row : "")),
  [[100]],
];

describe("the plane method", () => {
  test("recovers a tilted plane exactly on an L-shaped field", () => {
    // 9 stakes about (1, 1) and 21 about (3, 4).
    const [column, row] = [(9 * 1 + 21 * 3) / 30, (9 * 1 + 21 * 4) / 30];
    expect(PLANEFIT(L_SHAPED, 66).map(([, value]) => value)).toEqual(
      near([[66 * column, 66 * row, tilted(row, column), -0.0023, 0.0007]], 10)[0],
    );
    expect(LEVELPLANE(L_SHAPED, 66)).toEqual(near(L_SHAPED));
    expect(work(L_SHAPED, LEVELPLANE(L_SHAPED, 66), 66)).toMatchObject({ cut: 0, fill: 0 });
  });

  test("leaves residuals that no other slope would lessen, with one slope given or none", () => {
    fc.assert(
      fc.property(roughField, fc.constantFrom(undefined, -0.001), (ground, riseRight) => {
        const design = LEVELPLANE(ground, 100, 1.2, riseRight) as number[][];
        const stakes = ground.flatMap((cells, row) =>
          cells.flatMap((cell, column) =>
            cell === "" ? [] : [{ row, column, depth: design[row][column] - Number(cell) }],
          ),
        );
        const mean = stakes.reduce((sum, { depth }) => sum + depth, 0) / stakes.length;
        const moment = (axis: "row" | "column") =>
          stakes.reduce((sum, stake) => sum + stake[axis] * (stake.depth - mean), 0);
        expect(moment("row")).toBeCloseTo(0, 7);
        if (riseRight === undefined) expect(moment("column")).toBeCloseTo(0, 7);
        else expect(design[0][1] - design[0][0]).toBeCloseTo(-0.1, 9);
      }),
      SEEDED,
    );
  });

  test("meets the ratio on the four-point volumes", () => {
    fc.assert(
      fc.property(roughField, fc.constantFrom(0.5, 1, 1.2, 1.5, 3), fc.constantFrom(0, 50), (ground, ratio, edge) => {
        expect(work(ground, LEVELPLANE(ground, 100, ratio, -0.0031, "", edge), 100, edge).ratio).toBeCloseTo(ratio, 6);
      }),
      SEEDED,
    );
  });

  test("rises above the mean where a knoll in the middle would give too much cut", () => {
    const knoll = tabulate(3, 3, (row, column) => (row === 1 && column === 1 ? 101.8 : 100));
    const design = LEVELPLANE(knoll, 100) as number[][];
    expect(design[0][0]).toBeGreaterThan(100.2);
    expect(work(knoll, design).ratio).toBeCloseTo(1.2, 6);
  });

  test("takes a slope of 0 as level, and empty text as the best fit", () => {
    const design = LEVELPLANE(L_SHAPED, 66, null, 0, 0) as number[][];
    expect(design[5][6]).toBeCloseTo(design[0][0], 9);
    expect(LEVELPLANE(L_SHAPED, 66, "", "", "")).toEqual(near(L_SHAPED));
  });

  test("keeps a design stake that falls at sea level", () => {
    const ground = tabulate(2, 3, (_, column) => `${column - 1} ft`);
    expect(work(ground, LEVELPLANE(ground, 100))).toMatchObject({ cut: 0, acres: expect.closeTo(20_000 / 43_560, 9) });
  });
});

test.each([
  ["LEVELPLANE", (ground: Cells) => LEVELPLANE(ground, 100)],
  ["LEVELOPTIMAL", (ground: Cells) => LEVELOPTIMAL(ground, 100, -0.002, 0, 0, 0)],
])("%s leaves level ground alone, and refuses stakes in one line", async (_, design) => {
  const level = tabulate(4, 5, () => 98.7);
  expect(work(level, await design(level))).toMatchObject({ cut: 0, fill: 0, perAcre: 0, deepestCut: 0 });
  for (const ground of IN_ONE_LINE)
    await expect((async () => design(ground))()).rejects.toEqual(refusal("#VALUE!", /one line/));
});

describe("LEVELOPTIMAL", () => {
  const limits = fc.constantFrom([-0.005, -0.001, -0.003, 0.003], [-0.002, -0.0015, 0, 0.0005], [0.001, 0.002, 0, 0]);

  test("keeps every grade within limits, meets the ratio, and cuts no more than any plane within them", async () => {
    await fc.assert(
      fc.asyncProperty(
        roughField,
        limits,
        fc.constantFrom(0.8, 1, 1.3),
        fc.constantFrom(0, 50),
        async (ground, bounds, ratio, edge) => {
          const [minRight, maxRight, minDown, maxDown] = bounds;
          const design = await LEVELOPTIMAL(ground, 100, minRight, maxRight, minDown, maxDown, ratio, edge);
          expect(design.map((cells) => cells.map((cell) => cell === ""))).toEqual(
            ground.map((cells) => cells.map((cell) => cell === "")),
          );
          const outside = (from: unknown, to: unknown, min: number, max: number) =>
            typeof from === "number" &&
            typeof to === "number" &&
            (to - from < min * 100 - 1e-7 || to - from > max * 100 + 1e-7);
          const broken = design.flatMap((cells, row) =>
            cells.filter(
              (cell, column) =>
                outside(cell, cells[column + 1], minRight, maxRight) ||
                outside(cell, design[row + 1]?.[column], minDown, maxDown),
            ),
          );
          expect(broken).toEqual([]);
          const { cut, fill } = work(ground, design, 100, edge);
          expect(cut).toBeCloseTo(ratio * fill, 4);
          const planes = tabulate(7, 7, (i, j) =>
            LEVELPLANE(
              ground,
              100,
              ratio,
              minRight + ((maxRight - minRight) * i) / 6,
              minDown + ((maxDown - minDown) * j) / 6,
              edge,
            ),
          );
          expect(cut).toBeLessThanOrEqual(
            Math.min(...planes.flat().map((plane) => work(ground, plane, 100, edge).cut)) + 1e-6,
          );
        },
      ),
      SEEDED,
    );
  });

  test("leaves ground that is already within the limits, where a plane would move earth", async () => {
    const ground = tabulate(4, 6, (_, column) => 100 - 0.04 * column ** 2);
    expect(await LEVELOPTIMAL(ground, 100, -0.005, 0, 0, 0)).toEqual(near(ground));
    expect(work(ground, LEVELPLANE(ground, 100)).cut).toBeGreaterThan(100);
  });

  test("eases one steep step by the depths worked out by hand", async () => {
    // A 1 ft step may be 0.6 ft: 0.2 ft comes off the top and goes on the bottom, and the rest is within limits.
    const ground = tabulate(3, 6, (_, column) => (column < 3 ? 101 : 100));
    const design = await LEVELOPTIMAL(ground, 100, -0.006, 0.006, 0, 0, 1);
    expect(work(ground, design).deepestCut + work(ground, design).deepestFill).toBeCloseTo(0.4, 6);
    expect(design[1]).toEqual(near([[101, 101, 100.8, 100.2, 100, 100]], 6)[0]);
  });

  test("solves a field too large for the simplex method's turn", async () => {
    const ground = tabulate(72, 72, (row, column) => 100 - 0.2 * column + ((row * 31 + column * 17) % 7) / 20);
    expect(work(ground, await LEVELOPTIMAL(ground, 100, -0.003, -0.001, -0.002, 0.002)).ratio).toBeCloseTo(1.2, 6);
  });

  test("rejects limits that cannot be met, and too many stakes", async () => {
    await expect(LEVELOPTIMAL(L_SHAPED, 66, 0, 0, 0.002, 0.001)).rejects.toEqual(
      refusal("#VALUE!", /min_down \(0.2%\) is above max_down/),
    );
    await expect(
      LEVELOPTIMAL(
        tabulate(201, 200, () => 100),
        100,
        0,
        0,
        0,
        0,
      ),
    ).rejects.toEqual(refusal("#VALUE!", /40,200 stakes.*40,000/));
  });
});
