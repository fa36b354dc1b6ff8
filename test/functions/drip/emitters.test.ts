import { EMITTEREXPONENT, EMITTERFLOW, FILTERMESH } from "../../../src/functions/drip";

test.each([0, 0.5, 1])("an emitter of exponent %f gives nothing without pressure", (exponent) => {
  expect(EMITTERFLOW([0, -5], 1, 15, exponent)).toEqual([[0, 0]]);
});

test("an emitter rated in metric units keeps its exponent", () => {
  expect(EMITTERFLOW("4 bar", "3.785411784 L/h", "100 kPa", 0.5)).toBeCloseTo(2, 9);
});

test("EMITTEREXPONENT undoes EMITTERFLOW, and needs two pressures", () => {
  expect(EMITTEREXPONENT(2, 15, EMITTERFLOW(27, 2, 15, 0.37), 27)).toBeCloseTo(0.37, 12);
  expect(() => EMITTEREXPONENT(1, 15, 2, 15)).toThrow(/two different pressures/);
});

test("FILTERMESH rounds to the finer screen, and takes one whose opening is exactly the limit", () => {
  expect(FILTERMESH(["1.2 mm", "1.19 mm"])).toEqual([[50, 60]]);
  expect(() => FILTERMESH(0.01, 0.1)).toThrow(expect.objectContaining({ code: "#N/A" }));
});
