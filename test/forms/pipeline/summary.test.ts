import { pipelineSummary } from "../../../src/forms/pipeline/summary";
import { example, testChecks } from "../../support/checks";

/** Table CO7-6: 1,000 gpm loses 4.73 ft per 1,000 ft in a 10 in bore. */
const STEEL_LINE = {
  code: "430FF",
  pipe: null,
  nominal_size_typed: 10,
  inside_diameter_typed: 10,
  outside_diameter_typed: 10.25,
  rating_typed: 150,
  hazen_c_typed: 150,
  modulus_typed: 30_000_000,
  flow: 1000,
  pump_pressure: 20,
  shutoff_pressure: 30,
  station: ["0+00", "10+00", "20+00"],
  elevation: [200, 176.9, 223.1],
  items: [],
};

test("a pipe outside the catalogue, worked by hand", async () => {
  const sheet = await example(pipelineSummary, STEEL_LINE);
  expect(sheet.errors()).toEqual([]);
  expect(sheet.list("working_pressure").slice(0, 3)).toEqual(
    [20, 30 - 4.73 / 2.31, 10 - 9.46 / 2.31].map((psi) => expect.closeTo(psi, 2)),
  );
  expect(sheet.get("most_static")).toBeCloseTo(40, 9);
  const surge = ((4660 / Math.sqrt(1 + 0.01 * 80)) * 4.085) / 32.2 / 2.31;
  expect(sheet.get("surge")).toBeCloseTo(surge, 1);
  expect(sheet.list("block_area")[2]).toBeCloseTo(((surge + 5.9) * Math.PI * 5.125 ** 2) / 700, 1);
  expect(["least_relief_size", "highest_setting"].map(sheet.get)).toEqual([2.5, 155]);
  expect(sheet.get("check_velocity")).toMatch(/^Not checked: CO652.0710 lists no limit/);
});

test("the water standing in a line counts where the pump's pressure is less", async () => {
  expect((await example(pipelineSummary, { ...STEEL_LINE, shutoff_pressure: 0 })).get("most_static")).toBeCloseTo(
    20,
    9,
  );
});

test("the example lists an air valve at each place that the code names", async () => {
  const sheet = await example(pipelineSummary);
  const items = sheet.list("item");
  expect(sheet.list("item_station").filter((_, row) => items[row] === "Air and vacuum valve")).toEqual([
    0, 600, 600, 800, 1200, 1400,
  ]);
});

test("a thrust block is listed with its bearing area, once that is known", async () => {
  const sheet = await example(pipelineSummary, STEEL_LINE);
  const endBlock = () => sheet.list("item_size")[sheet.list("item").lastIndexOf("Thrust block")];
  // 5.9 psi and a surge of 190.8, on 82.5 sq in, over 700 lb/sq ft.
  expect(endBlock()).toBe("23.2 sq ft");
  await sheet.set({ soil_bearing: null });
  expect(endBlock()).toBe("by design");
});

test("a block that is lifted is listed with the weight that must hold it", async () => {
  const sheet = await example(pipelineSummary);
  expect(sheet.list("item_size")[sheet.list("item").indexOf("Thrust block")]).toMatch(/^\d+ lb$/);
});

test("a relief valve that would open at the foot of a falling line fails", async () => {
  const sheet = await example(pipelineSummary, { ...STEEL_LINE, elevation: [200, 180, 153.8], relief_setting: 30 });
  expect(sheet.get("check_relief_setting")).toMatch(/^FAILS: 30.0 psi; over the working 35.9 psi/);
});

test("a list too long for the form says where the rest is", async () => {
  const stations = Array.from({ length: 40 }, (_, index) => index);
  const sheet = await example(pipelineSummary, {
    station: stations.map((index) => String(index * 20)),
    elevation: stations.map((index) => 100 + 4 * (index % 2)),
    items: [],
  });
  expect(sheet.get("form_status")).toMatch(/more than the 50 rows that the form shows/);
});

test("the makers' capacity is not used at another setting", async () => {
  expect((await example(pipelineSummary, { relief_setting: 15 })).get("check_relief_capacity")).toMatch(/^Not checked/);
});

test("beyond a running hydrant the line loses nothing to friction", async () => {
  const falling = { ...STEEL_LINE, elevation: [200, 180, 153.8], items: [null, "Hydrant A"], relief_setting: 37 };
  const sheet = await example(pipelineSummary, falling);
  const atEnd = 20 + (46.2 - 4.73) / 2.31;
  expect(["most_working", "end_working"].map(sheet.get)).toEqual([expect.closeTo(atEnd, 2), expect.closeTo(atEnd, 2)]);
  expect(sheet.list("peak_pressure")[2]).toBeCloseTo(atEnd + 190.8, 0);
  expect(sheet.get("check_relief_setting")).toMatch(/^FAILS/);
  await sheet.set({ first_outlet_typed: 5000 });
  expect(sheet.get("most_working")).toBeCloseTo(20 + (46.2 - 9.46) / 2.31, 2);
});

test("buried plastic does not pass at the 7 ft/s of gated pipe", async () => {
  const sheet = await example(pipelineSummary, { code: "430HH", flow: 1500 });
  expect(sheet.get("check_velocity")).toMatch(/^Not checked: first mend/);
  expect(sheet.get("form_status")).toContain("The code is not that of this pipe");
  await sheet.set({ pipe: "10 gated PVC" });
  expect(sheet.get("check_velocity")).toMatch(/^OK/);
});

test("a pasted code that is not on the list is pointed out", async () => {
  expect((await example(pipelineSummary, { ...STEEL_LINE, code: "430-EE" })).get("form_status")).toContain(
    '"Code" takes',
  );
});

test("stations out of order pass no check, even before the code is chosen", async () => {
  const wrong = { ...STEEL_LINE, code: null, soil_bearing: null, station: ["0+00", "10+00", "2+00"] };
  const sheet = await example(pipelineSummary, wrong);
  expect(sheet.get("form_status")).toContain("Stations must");
  expect(sheet.get("check_clears")).toMatch(/^Not checked: first mend/);
});

test("the makers' capacity at 32.5 psi is not used where that is over 1.5 times the working pressure", async () => {
  const sheet = await example(pipelineSummary, { pipe: "10 PVC 22 psi" });
  expect(sheet.get("check_relief_capacity")).toMatch(/^Not checked/);
  await sheet.set({ working_share: 1 });
  expect(sheet.get("check_relief_capacity")).toMatch(/^OK: 1,045 gpm/);
});

const MET = new Array(8).fill("Yes");

testChecks(pipelineSummary, {
  capacity: [{}, { needed_flow: 901 }],
  velocity: [{ ...STEEL_LINE, code: "430HH", flow: 1713 }, { flow: 1714 }],
  working_pressure: [{ ...STEEL_LINE, working_share: 1, rating_typed: 28 }, { rating_typed: 27.9 }],
  static_pressure: [{ ...STEEL_LINE, rating_typed: 40 }, { rating_typed: 39.9 }],
  surge: [{ ...STEEL_LINE, rating_typed: 219 }, { rating_typed: 218 }],
  clears: [{ ...STEEL_LINE, pump_pressure: 14.2 }, { pump_pressure: 14 }],
  relief_size: [{ code: "431", relief_model: null, relief_size: 2.5 }, { relief_size: 2 }],
  relief_capacity: [{ flow: 1045 }, { flow: 1046 }],
  relief_setting: [{ code: "431", relief_setting: 68 }, { relief_setting: 68.1 }],
  checklist: [{ criterion_met: MET }, { criterion_met: MET.slice(1) }],
});
