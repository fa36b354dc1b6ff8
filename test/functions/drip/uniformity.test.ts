import { EMISSIONUNIFORMITY, UNIFORMITY } from "../../../src/functions/drip";

const figures = (...args: Parameters<typeof UNIFORMITY>) => UNIFORMITY(...args).map(([, value]) => value);
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

test("summarises eight flows as a hand calculation does", () => {
  const flows = [[0.7, 0.9, 1, 1], [1, 1, 1.1, 1.3]]; // prettier-ignore
  expect(figures(flows, "10%", 4)).toEqual(near([0.7, 1, 1.3, 0.6 / 1.3, 0.9365 * 0.7, 0.8]));
});

test("a zero or a blank is a dry emitter, even at the end; empty text is no emitter; numeric text counts", () => {
  expect(figures([2, "2", "", 0, null])).toEqual(near([0, 1, 2, 1, 0, 0]));
});

test("a quarter that ends inside an emitter counts it in part", () => {
  expect(figures([1, 4, 5, 5, 5, 10])[5]).toBeCloseTo((1 + 0.5 * 4) / 1.5 / 5, 9);
});

test("a wholly dry block has flows of 0 and no uniformity", () => {
  const none = expect.objectContaining({ code: "#N/A" });
  expect(figures([0, 0])).toEqual([0, 0, 0, none, none, none]);
});

test("a cv of 1 is 1%, and plants that share an emitter count as having one", () => {
  expect(EMISSIONUNIFORMITY(1, 0.5, 1, 1)).toBeCloseTo(0.9873, 9);
});

test("a minimum over the average is refused", () => {
  expect(() => EMISSIONUNIFORMITY(0.05, 1, 1.1, 1)).toThrow(/minimum_flow is 1.1 gph/);
});
