import { ALFALFALOSS, HWFRICTION, HYDRANTLOSS, MAXFLOW } from "../../../src";
import { TABLE_10, TABLE_6, TABLE_7, TABLE_8, TABLE_9 } from "../../fixtures/friction-tables";

const PVC_SIZES = [4, 6, 8, 10, 12, 14, 15, 18, 21, 24];

/** Each printed figure beside ours, rounded alike. */
function compare(table: (number | null)[][], decimals: number, loss: (flow: number, column: number) => number) {
  return table.flatMap(([flow, ...losses]) =>
    losses.flatMap((printed, column) => {
      const exact = loss(flow!, column);
      return printed === null ? [] : [{ flow, column, printed, exact, ours: Number(exact.toFixed(decimals)) }];
    }),
  );
}

test.each([
  ["CO7-6", TABLE_6, "PVC 22 psi", PVC_SIZES],
  ["CO7-7", TABLE_7, "PVC 50 psi", PVC_SIZES],
  ["CO7-8", TABLE_8, "gated PVC", [6, 8, 10, 12]],
  ["CO7-9", TABLE_9, "gated aluminum", [4, 6, 8, 10, 12]],
])("every figure of Table %s comes out to its last digit, from the pipe's name", (_, table, family, sizes) => {
  const figures = compare(table, 2, (flow, column) => HWFRICTION(flow, `${sizes[column]} ${family}`));
  expect(figures.length).toBeGreaterThan(70);
  expect(figures.filter(({ printed, ours }) => printed !== ours)).toEqual([]);
});

test("Table CO7-10 comes out to its last digit, but for six figures on a rounding edge", () => {
  const sizes = [8, 10, 12, 14, 6, 8, 10, 12];
  const figures = compare(TABLE_10, 1, (flow, column) => (column < 4 ? ALFALFALOSS : HYDRANTLOSS)(flow, sizes[column]));
  expect(figures).toHaveLength(216);
  expect(figures.filter(({ printed, ours }) => printed !== ours)).toHaveLength(6);
  expect(Math.max(...figures.map(({ printed, exact }) => Math.abs(printed - exact)))).toBeLessThan(0.064);
});

test("the flows at 5 ft/s are those of CO652.0710(d)(1)", () => {
  expect([6, 8, 10, 12, 14, 15].map((size) => Math.round(MAXFLOW(size)))).toEqual([441, 783, 1224, 1763, 2399, 2754]);
});
