import fc from "fast-check";
import { compareNumbers, compareRounded, COMPARISONS } from "../../src/engine/formulas/comparisons";

test("numbers compare as the engine compares them, however near they are", () => {
  const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.double({ min: -1e18, max: 1e18, noNaN: true }));
  const share = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(17)).map(([digit, places]) => digit * 10 ** -places);
  fc.assert(
    fc.property(number, number, share, (a, other, apart) => {
      for (const b of [other, a * (1 + apart), a + apart])
        for (const symbol of Object.keys(COMPARISONS))
          expect(compareNumbers(a, b, symbol)).toBe(compareRounded(a, b, symbol));
    }),
    { seed: 15, numRuns: 500 },
  );
});
