import fc from "fast-check";
import { figure } from "../../src/core/figure";

test("a figure reads as the platform's own format gives it", () => {
  const format = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 7 });
  const digits = fc.oneof(fc.integer({ min: -999, max: 999 }), fc.integer());
  fc.assert(
    fc.property(digits, fc.integer({ min: -7, max: 2 }), (whole, power) => {
      const value = Number(`${whole}e${power}`);
      expect(figure(value)).toBe(format.format(value));
    }),
    { seed: 15, numRuns: 2000 },
  );
});
