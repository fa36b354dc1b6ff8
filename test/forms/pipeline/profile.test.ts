import { pipelineProfile } from "../../../src/forms/pipeline/profile";
import { example, testChecks } from "../../support/checks";

const figures = (cells: unknown[]) => cells.filter((cell) => typeof cell === "number");
const NO_MARKS = { hydrant: [], served_ground: [], vent: [], line_valve: [] };

test("the example gives Supplement A's details, stand and vent tops", async () => {
  const sheet = await example(pipelineProfile);
  expect(["gates", "set_width"].map(sheet.get)).toEqual([38, expect.closeTo(507, 0)]);
  expect(["gated_loss", "valve_loss", "operating_head", "total_head", "manning_rate"].map(sheet.get)).toEqual(
    [1.7, 1.3, 1, 4, 0.9].map((printed) => expect.closeTo(printed, 1)),
  );
  expect(sheet.list("stand_top")).toEqual([108.5, 108.5, 108.5].map((printed) => expect.closeTo(printed, 1)));
  const tops = [...figures(sheet.list("c1_top")).slice(1), ...figures(sheet.list("c2_top")).slice(1)];
  expect(tops).toHaveLength(8);
  [105.1, 105.1, 105.1, 105.1, 102.2, 98.7, 95, 92.8].forEach((printed, index) =>
    expect(Math.abs(tops[index] - printed)).toBeLessThan(0.1),
  );
  expect(sheet.list("line_valves")).toEqual(["None", "2+60; 7+60; 12+60", "None"]);
  expect(sheet.list("air_valves")).toEqual(["None", "None", "7+10; 11+00; 15+00; 17+55"]);
});

test("all forty stations count, with Hazen-Williams friction from Table CO7-6", async () => {
  const stations = Array.from({ length: 40 }, (_, index) => `${index}+00`);
  const sheet = await example(pipelineProfile, {
    ...NO_MARKS,
    flow: 1000,
    pipe: "10 PVC 22 psi",
    manning_n: null,
    friction_rate_typed: null,
    total_head_typed: 3,
    station: stations,
    ground: stations.map(() => 50),
    hydrant: stations.map((_, index) => (index === 39 ? "Yes" : null)),
  });
  expect(sheet.list("stand_top")[0]).toBeCloseTo(50 + 3 + 3.9 * 4.73 + 1, 1);
});

test("a reach's own friction replaces the line's", async () => {
  const sheet = await example(pipelineProfile, {
    ...NO_MARKS,
    total_head_typed: 4,
    station: ["0", "500", "1000"],
    ground: [100, 100, 100],
    hydrant: [null, null, "Yes"],
    reach_rate: [null, null, 2],
  });
  expect(sheet.list("c1_grade")[0]).toBeCloseTo(104 + 10 + 4.5, 9);
});

test("hydrants further apart than one set add the friction of closed pipe", async () => {
  const sheet = await example(pipelineProfile, {
    hydrant_spacing_typed: 1000,
    gated_rate_typed: 2,
    outlet_factor_typed: 0.36,
  });
  const open = (38 * 80) / 12;
  expect(sheet.get("gated_loss")).toBeCloseTo(0.02 * (500 - open + 0.36 * open), 9);
});

test("stations out of order are explained", async () => {
  const sheet = await example(pipelineProfile, {
    ...NO_MARKS,
    station: ["0+00", "7+10", "2+50"],
    ground: [100, 99, 98],
    hydrant: [null, "Yes"],
  });
  expect(sheet.get("form_status")).toContain("2+50, out of order after 7+10");
  expect(figures(sheet.list("stand_top"))).toEqual([]);
});

test("served ground on a row with no hydrant is pointed out", async () => {
  expect((await example(pipelineProfile, { served_ground: [100.1] })).get("form_status")).toContain(
    "on a row with no hydrant",
  );
});

const SUMMIT = { ...NO_MARKS, station: ["0", "500", "1000"], ground: [100, 104, 100], hydrant: [null, null, "Yes"] };

testChecks(pipelineProfile, {
  operating_head: [{}, { operating_head: 0.9 }],
  hydrants: [{}, { hydrant: [], served_ground: [] }],
  vents: [{ ...SUMMIT, vent: [null, "Yes", "Yes"] }, { vent: [null, null, "Yes"] }],
  // (104.1 − 86.2) / 2.31 is 7.7 psi.
  pressure: [{ allowed_pressure: 7.8 }, { allowed_pressure: 7.7 }],
});
