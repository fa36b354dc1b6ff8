import fc from "fast-check";
import {
  DWFRICTION,
  FITTINGK,
  HWDIAMETER,
  HWFLOW,
  HWFRICTION,
  MANNINGFRICTION,
  MAXFLOW,
  MINORLOSS,
  MULTIOUTLETLOSS,
  OUTLETFACTOR,
  SCOBEYFRICTION,
  VELOCITY,
} from "../../../src";
import { frictionFactor } from "../../../src/core/pipe/darcy-weisbach";
import { viscositySqFtPerS } from "../../../src/core/pipe/water";
import { refusal } from "../../support/errors";

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

test("the inverses round-trip", () => {
  const property = fc.property(
    between(0.5, 48),
    between(0.2, 15),
    between(80, 160),
    between(10, 5000),
    (bore, speed, c, length) => {
      const flow = MAXFLOW(bore, speed);
      const loss = HWFRICTION(flow, bore, c, length);
      expect(VELOCITY(flow, bore) / speed).toBeCloseTo(1, 10);
      expect(HWFLOW(loss, bore, c, length) / flow).toBeCloseTo(1, 10);
      expect(HWDIAMETER(flow, loss, c, length) / bore).toBeCloseTo(1, 10);
    },
  );
  fc.assert(property, { seed: 430 });
});

test("no flow loses nothing, by every equation", () => {
  expect([
    HWFRICTION(0, 8),
    MANNINGFRICTION(0, 8, 0.011),
    SCOBEYFRICTION(0, 8),
    DWFRICTION(0, 8),
    MINORLOSS(0, 8, 1),
  ]).toEqual([0, 0, 0, 0, 0]);
});

test("Manning agrees with its textbook form, V = 1.486 R^(2/3) S^(1/2) / n", () => {
  const slope = ((VELOCITY(2000, 15) * 0.013) / (1.486 * (15 / 48) ** (2 / 3))) ** 2;
  expect(MANNINGFRICTION(2000, 15, 0.013, 1) / slope).toBeCloseTo(1, 2);
});

test("Scobey agrees with its SI form, h = 4.10e6 Ks L Q^1.9 / D^4.9 in m, L/s and mm", () => {
  const metres = (4.1e6 * 0.4 * 100 * 30 ** 1.9) / 150 ** 4.9;
  expect((SCOBEYFRICTION("30 L/s", "150 mm", 0.4, "100 m") * 0.3048) / metres).toBeCloseTo(1, 2);
});

describe("Darcy-Weisbach", () => {
  test.each([
    [32, 1.792e-6],
    [68, 1.004e-6],
    [104, 0.658e-6],
    [212, 0.294e-6],
  ])("water at %d °F has the steam tables' viscosity", (fahrenheit, squareMetresPerSecond) => {
    expect((viscositySqFtPerS(fahrenheit) * 0.3048 ** 2) / squareMetresPerSecond).toBeCloseTo(1, 2);
  });

  test("laminar flow follows Poiseuille's law, h = 32 ν L V / (g D²)", () => {
    const poiseuille = (32 * 1.0804e-5 * 1000 * VELOCITY(0.2, 0.6)) / (32.2 * 0.05 ** 2);
    expect(DWFRICTION(0.2, 0.6) / poiseuille).toBeCloseTo(1, 2);
  });

  test("turbulent flow agrees with Serghides's explicit solution of Colebrook's equation", () => {
    const property = fc.property(between(3.61, 8), between(0, 0.05), (exponent, roughness) => {
      const reynolds = 10 ** exponent;
      const step = (term: number) => -2 * Math.log10(roughness / 3.7 + term / reynolds);
      const a = step(12);
      const b = step(2.51 * a);
      const c = step(2.51 * b);
      const root = c - 2 * b + a === 0 ? c : a - (b - a) ** 2 / (c - 2 * b + a);
      expect(frictionFactor(reynolds, roughness) * root ** 2).toBeCloseTo(1, 4);
    });
    fc.assert(property, { seed: 430 });
  });

  test("a smooth pipe at Re 100,000 has the Moody chart's f of 0.0180", () => {
    const flow = MAXFLOW(6, (1e5 * 1.0804e-5) / 0.5);
    expect(DWFRICTION(flow, 6, 0, 0.5) / (VELOCITY(flow, 6) ** 2 / 64.4)).toBeCloseTo(0.018, 4);
  });

  test.each([2000, 4000])("the factor is continuous at Re %d", (reynolds) => {
    expect(frictionFactor(reynolds + 1e-6, 0.001)).toBeCloseTo(frictionFactor(reynolds - 1e-6, 0.001), 8);
  });

  test("a roughness beyond the Moody chart is refused", () => {
    expect(refusal(() => DWFRICTION(5, 1, 0.2))).toMatch(/^#VALUE! roughness is 0.2 in/);
  });
});

describe("outlets", () => {
  test.each([
    [1, 1],
    [2, 0.634],
    [5, 0.451],
    [10, 0.396],
    [20, 0.37],
    [100, 0.35],
  ])("%d outlets have Christiansen's published F of %d", (outlets, published) => {
    expect(OUTLETFACTOR(outlets, 1, 1.9)).toBeCloseTo(published, 3);
  });

  test.each([1, 0.5, 3, 0])(
    "the loss equals the sum over each reach, with the first outlet at %d spacings",
    (first) => {
      const reaches = Array.from({ length: 12 }, (_, reach) =>
        HWFRICTION(5 * (12 - reach), 2, 140, 30 * (reach === 0 ? first : 1)),
      );
      expect(MULTIOUTLETLOSS(60, 2, 140, 30 * (11 + first), 12, first)).toBeCloseTo(
        reaches.reduce((sum, loss) => sum + loss),
        9,
      );
    },
  );

  test("a blank C is the named pipe's own, and an error for a bare diameter", () => {
    expect(MULTIOUTLETLOSS(5.4, "3/4 PE", "", 292.5, 20, 0.5)).toBeCloseTo(6.79, 1);
    expect(refusal(() => MULTIOUTLETLOSS(5.4, 0.824, "", 292.5, 20))).toMatch(/^#VALUE! c is missing/);
  });
});

describe("fittings", () => {
  test.each([
    ["Foot valve", 24, 0.8],
    ["90° elbow, regular flanged", 4, 0.31],
    ["90 elbow, long radius flanged", 8, 0.15],
    ["45 elbow, long radius flanged", 10, 0.16],
    ["Tee, flanged, branch", 5, 0.65],
    ["gate valve", 9, 0.0675],
    ["square entrance", 2, 0.5],
  ])("%s at %d in has K %d", (name, size, k) => {
    expect(FITTINGK(name, size)).toBeCloseTo(k, 9);
  });

  test("a named pipe takes K at its nominal size, and velocity at its bore", () => {
    expect(MINORLOSS(500, "8 PIP SDR 51", "basket strainer")).toBeCloseTo((0.75 * VELOCITY(500, 7.84) ** 2) / 64.4, 9);
  });

  test("an unknown fitting is refused with the list", () => {
    expect(refusal(() => MINORLOSS(500, 8, "30 elbow"))).toMatch(
      /^#VALUE! k is "30 elbow".*foot valve, basket strainer/,
    );
  });
});
