import { INLETHEAD, PEAKTRANSPIRATION, PLANTGALLONS, PRESSURERANGE, WETTEDSHARE } from "../../../src/functions/drip";

test("full shade transpires the whole peak use", () => {
  expect(PEAKTRANSPIRATION("6.35 mm/day", "100%")).toBeCloseTo(0.25, 12);
});

test("an inch on an acre is 27,154 gallons, to the three figures of the exhibit's 0.623", () => {
  expect(PLANTGALLONS(66, 660, 1, 100) / 27_154).toBeCloseTo(1, 2.8);
});

test("no more than all of the ground is wetted", () => {
  expect(WETTEDSHARE(4, 18, 1.5, 15, 25)).toBe(1);
});

test("half of a fall comes off the inlet head", () => {
  expect(INLETHEAD(46.2, 4, -6, 0.5)).toBeCloseTo(45.2, 9);
});

test("PRESSURERANGE narrows the maker's 16 to 24 psi to the exhibit's 17 to 23, and refuses them reversed", () => {
  expect(PRESSURERANGE(16, 24).map(([, psi]) => psi)).toEqual([17, 23, 6]);
  expect(() => PRESSURERANGE(24, 16)).toThrow(/high is 16 psi/);
});
