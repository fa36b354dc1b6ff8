import fc from "fast-check";
import {
  CUTFILL,
  EARTHWORK,
  FOURPOINTCUT,
  FOURPOINTFILL,
  GRADECHECK,
  LEVELSHIFT,
  TRIANGLECUT,
  TRIANGLEFILL,
} from "../../../src";
import { refusal, roughField, SEEDED, tabulate, work, type Cells } from "./fields";

const level = (rows: number, columns: number, elevation = 100) => tabulate(rows, columns, () => elevation);

describe("the four-point method", () => {
  test.each([
    [0.4, 0.3, undefined, 21, 12],
    [0.8, 0.2, undefined, 59, 4],
    [0.8, 0.2, 4500, 27, 2],
    [0.2, 0.2, undefined, 9, 9],
    [0.2, 0.2, 3000, 3, 3],
    [0.4, 0.2, undefined, 25, 6],
  ])("cuts of %p and fills of %p on %p sq ft give the printed volumes", (cuts, fills, area, cut, fill) => {
    expect([FOURPOINTCUT, FOURPOINTFILL].map((volume) => Math.round(volume(cuts, fills, 100, area)))).toEqual([
      cut,
      fill,
    ]);
  });

  test("a triangle takes two-thirds of the square's figure, in proportion to its sides", () => {
    expect(TRIANGLECUT(0.4, 0.2)).toBeCloseTo(16.46, 2);
    expect(
      [TRIANGLEFILL(0.4, 0.2), TRIANGLECUT(0.4, 0.2, 50, 75), TRIANGLEFILL(0.4, 0.2, 50, 75)].map(Math.round),
    ).toEqual([4, 6, 2]);
  });

  test("an even cut of 1 ft is the volume of a slab", () => {
    expect(FOURPOINTCUT(4, 0, 90)).toBeCloseTo(300, 9);
    expect(TRIANGLECUT(3, 0, 90, 60)).toBeCloseTo(100, 9);
  });

  test("signs are ignored, and no depth is no volume", () => {
    expect(FOURPOINTCUT(-0.4, 0.3)).toBe(FOURPOINTCUT(0.4, -0.3));
    expect(FOURPOINTFILL(0, 0)).toBe(0);
  });

  test("a column of cuts against a row of fills is Table CO7-11", () => {
    const table = FOURPOINTCUT([[0.4], [0.8]], [[0.2, 0.3]]) as number[][];
    expect([table[0][0], table[0][1], table[1][0]].map(Math.round)).toEqual([25, 21, 59]);
  });
});

describe("CUTFILL", () => {
  test("gives the cuts and fills of Figure CO7-6", () => {
    const depths = CUTFILL([[98.1, 98.6, 97.9, 96.9]], [[98.2, 98, 97.8, 97.6]]);
    expect(depths).toEqual([[0.1, -0.6, -0.1, 0.7].map((depth) => expect.closeTo(depth, 9))]);
  });

  test('reads "0 ft" as a stake, and every other zero as none', () => {
    expect(CUTFILL([["0 ft", 0, "0", "0.0", "X", "–", null]], [[1, 1, 1, 1, 1, 1, 1]])).toEqual([
      [1, "", "", "", "", "", ""],
    ]);
  });

  test("names the cell that holds other text", () => {
    expect(() => CUTFILL([[98, "9b.2"]], [[98, 98]])).toThrow(
      refusal("#VALUE!", /ground \(row 1, column 2\) is "9b.2"/),
    );
  });
});

describe("EARTHWORK", () => {
  test("equals the squares and triangles added up one at a time", () => {
    fc.assert(
      fc.property(roughField, (ground) => {
        const design = ground.map((cells) => cells.map((_, column) => 100.05 - 0.3 * column));
        let [cut, fill] = [0, 0];
        tabulate(ground.length - 1, ground[0].length - 1, (row, column) => {
          const depths = tabulate(2, 2, (down, right) => [
            ground[row + down][column + right],
            design[row + down][column + right],
          ])
            .flat()
            .flatMap(([original, planned]) => (original === "" ? [] : [Number(planned) - Number(original)]));
          const [cuts, fills] = [-1, 1].map((sign) =>
            depths.reduce((sum, depth) => sum + Math.max(0, sign * depth), 0),
          );
          const share = [0, 0, 0, 2 / 3, 1][depths.length];
          if (share === 0) return;
          cut += (share * 80 ** 2 * cuts ** 2) / (108 * (cuts + fills));
          fill += (share * 80 ** 2 * fills ** 2) / (108 * (cuts + fills));
        });
        expect(work(ground, design, 80)).toMatchObject({ cut: expect.closeTo(cut, 6), fill: expect.closeTo(fill, 6) });
      }),
      SEEDED,
    );
  });

  test.each([0, 1, 2, 3])("a square without corner %i is half a square", (gap) => {
    const ground = tabulate(2, 2, (row, column) => (row * 2 + column === gap ? "" : 101));
    expect(work(ground, level(2, 2), 90)).toMatchObject({
      cut: expect.closeTo(150, 9),
      acres: expect.closeTo(4050 / 43_560, 9),
    });
  });

  test("strips to the fence make up the whole rectangle, wherever it lies in the range", () => {
    const ground = tabulate(5, 6, (row, column) => (row > 0 && row < 4 && column > 1 ? 101 : ""));
    const squareFeet = (300 + 20 + 40) * (200 + 10 + 30);
    expect(work(ground, level(5, 6), 100, [10, 20, 30, 40])).toEqual({
      cut: expect.closeTo(squareFeet / 27, 6),
      fill: 0,
      ratio: "no fill",
      acres: expect.closeTo(squareFeet / 43_560, 9),
      perAcre: expect.closeTo(43_560 / 27, 6),
      deepestCut: 1,
      deepestFill: 0,
    });
  });

  test("a 30 ft strip beside a cut and a fill of 0.1 ft holds the printed 3 cu yd of each", () => {
    const ground = [
      [100.1, 99.9],
      [100, 100],
    ];
    const [bare, fenced] = [0, [30, 0, 0, 0]].map((edge) => work(ground, level(2, 2), 100, edge));
    expect([fenced.cut - bare.cut, fenced.fill - bare.fill].map(Math.round)).toEqual([3, 3]);
  });

  test("a blank stake gives the same volumes however it arrives", () => {
    const withBlank = (blank: Cells[0][0]) => {
      const ground = tabulate(4, 4, (row, column) =>
        row === 1 && column === 3 ? blank : 99.7 + ((row * 7 + column) % 5) / 5,
      );
      return work(ground, level(4, 4));
    };
    expect(withBlank(null).acres).toBeCloseTo(80_000 / 43_560, 9);
    for (const blank of ["", 0, "x", "-", " "]) expect(withBlank(blank)).toEqual(withBlank(null));
  });

  test("refuses unequal grids, stakes in one line, and an edge that is not one or four", () => {
    expect(() => EARTHWORK(level(2, 3), level(3, 2), 100)).toThrow(refusal("#VALUE!", /2 × 3.*3 × 2.*same size/));
    expect(() => EARTHWORK(level(1, 5), level(1, 5), 100)).toThrow(refusal("#VALUE!", /one line/));
    expect(() => EARTHWORK(level(2, 2), level(2, 2, 0), 100)).toThrow(refusal("#VALUE!", /No stake has both/));
    expect(() => EARTHWORK(level(2, 2), level(2, 2), 100, [1, 2])).toThrow(
      refusal("#VALUE!", /top, right, bottom, left/),
    );
  });
});

test("LEVELSHIFT moves any design to the ratio", () => {
  fc.assert(
    fc.property(roughField, (ground) => {
      const design = ground.map((cells, row) => cells.map((_, column) => 98.01 + 0.0123 * row * column));
      const shift = LEVELSHIFT(ground, design, 100, 1.35, 25) as number;
      const moved = design.map((cells) => cells.map((elevation) => elevation + shift));
      expect(work(ground, moved, 100, 25).ratio).toBeCloseTo(1.35, 6);
    }),
    SEEDED,
  );
});

describe("GRADECHECK", () => {
  const design = [
    [100, 99.8, 99.9],
    [100.4, "", 99.9],
  ];

  test("lists each pair outside the limits, and no pair across a gap", () => {
    expect(GRADECHECK(design, 100, "-0.5%", "-0.1%", -0.003, 0.003).slice(1)).toEqual([
      [1, 1, "down", expect.closeTo(0.004, 9), 0.003],
      [1, 2, "right", expect.closeTo(0.001, 9), -0.001],
    ]);
  });

  test("passes a grade that is exactly at its limit", () => {
    expect(GRADECHECK(design, 100, -0.002, 0.001, 0, 0.004)).toHaveLength(1);
  });

  test("refuses limits that cannot be met, and a design with no grade", () => {
    expect(() => GRADECHECK(design, 100, -0.001, -0.005, 0, 0)).toThrow(
      refusal("#VALUE!", /min_right.*above max_right/),
    );
    expect(() => GRADECHECK([[100, "", 99]], 100, 0, 0, 0, 0)).toThrow(refusal("#VALUE!", /no two stakes/));
  });
});
