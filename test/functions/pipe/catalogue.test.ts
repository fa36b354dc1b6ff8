import { MAXFLOW, PIPEDATA, PIPEID, PIPELIST, PIPERATING, PIPESELECT } from "../../../src";
import { FAMILIES, PIPES, pipesOf } from "../../../src/core/pipe/catalogue";
import { refusal } from "../../support/errors";

test("every listed name reads back as its own pipe", () => {
  const rows = PIPELIST().slice(1);
  expect(rows).toHaveLength(PIPES.length);
  for (const row of rows) expect(PIPEDATA(row[0] as string).map(([, value]) => value)).toEqual(row);
});

test("no bore reaches its outside diameter, and each family grows", () => {
  expect(PIPES.filter((pipe) => pipe.insideDiameterIn >= (pipe.outsideDiameterIn ?? Infinity))).toEqual([]);
  for (const family of FAMILIES) {
    const bores = pipesOf(family).map(({ insideDiameterIn }) => insideDiameterIn);
    expect(bores).toEqual([...new Set(bores)].sort((a, b) => a - b));
  }
});

test("each SDR pipe has the wall and the rating that its ratio gives", () => {
  const ratioPipes = PIPES.filter(({ name }) => name.includes("SDR"));
  expect(ratioPipes.length).toBeGreaterThan(100);
  for (const { name, outsideDiameterIn: outside } of ratioPipes) {
    const sdr = Number(name.split(" ").at(-1));
    // ASTM D2241 allows no wall under 0.060 in.
    const wall = Math.max(0.06, outside! / sdr);
    expect([name, Math.abs(PIPEID(name) - (outside! - 2 * wall)) < 0.003]).toEqual([name, true]);
    expect(Math.abs(PIPERATING(name) - 4000 / (sdr - 1))).toBeLessThan(2);
  }
});

test("a rating that depends on the maker is #N/A", () => {
  expect(refusal(() => PIPERATING("3/4 PE"))).toMatch(/^#N\/A .*maker/);
});

test("a bare size is not a pipe's name", () => {
  expect(refusal(() => PIPEID(8))).toMatch(/^#VALUE! pipe is 8\. That is not in the catalogue\. Try "8 PIP/);
});

describe("PIPESELECT", () => {
  test("steps up just past the flow at 5 ft/s", () => {
    expect([783, 784].map((flow) => PIPESELECT(flow, "PVC 22 psi"))).toEqual(["8 PVC 22 psi", "10 PVC 22 psi"]);
  });

  test("keeps a pipe that is exactly at the limit", () => {
    for (const { name, family } of PIPES) expect(PIPESELECT(MAXFLOW(name), family)).toBe(name);
  });

  test("uses the family's own C against a loss limit", () => {
    // Table CO7-9: 500 gpm loses 5.38 ft in 8 in pipe.
    expect([5.4, 5.3].map((limit) => PIPESELECT(500, "gated aluminum", 7, limit))).toEqual([
      "8 gated aluminum",
      "10 gated aluminum",
    ]);
  });

  test("says how far the largest pipe misses", () => {
    expect(refusal(() => PIPESELECT(3000, "gated PVC"))).toMatch(
      /^#N\/A .*12 gated PVC, runs at 8\.86 ft\/s and loses 16\.42 ft/,
    );
  });
});

test("DR and poly are read as SDR and PE", () => {
  expect([PIPEID("6 IPS DR 32.5"), PIPEID('3/4" poly')]).toEqual([6.217, 0.824]);
});

test("a pipe named by its rating, or by a wall that is not listed, suggests the nearest", () => {
  expect(refusal(() => PIPEID("8 PIP 80 psi"))).toContain('Try "8 PIP SDR 51".');
  expect(refusal(() => PIPEID("12 IPS Sch 80"))).toContain('Try "12 IPS Sch 40".');
});
