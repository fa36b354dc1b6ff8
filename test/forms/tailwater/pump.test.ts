import { tailwaterPump } from "../../../src/forms/tailwater/pump";
import { example, testChecks } from "../../support/checks";

test("the example gives NE-ENG-84's figures", async () => {
  const sheet = await example(tailwaterPump);
  expect(sheet.get("delivery")).toBe(1400);
  expect(sheet.get("tdh")).toBeCloseTo(39.55, 9);
  expect(sheet.get("atmosphere")).toBeCloseTo(31.5, 0.9);
  expect(sheet.get("vapor")).toBeCloseTo(1, 1);
  expect(sheet.get("npsh_available")).toBeCloseTo(20.9, 1);
  expect(sheet.get("brake_hp")).toBeCloseTo((39.55 * 500) / (3960 * 0.6), 9);
  expect(sheet.get("motor_hp")).toBeCloseTo(9.46, 2);
  expect(sheet.get("motor_size")).toBe(10);
});

test("typed chart readings override the computed ones, giving the paper's 20.95", async () => {
  const sheet = await example(tailwaterPump, { atmosphere_typed: 31.5, vapor_typed: 1 });
  expect(sheet.get("npsh_available")).toBeCloseTo(20.95, 9);
});

test("with nothing typed, the losses come from the pipes and their fittings", async () => {
  const sheet = await example(tailwaterPump, {
    return_loss_typed: null,
    suction_loss_typed: null,
    fitting_count: [1, 1, 1, 2],
  });
  const bore = 6 - 2 * 0.083;
  const velocityHead = ((0.4085 * 500) / bore ** 2) ** 2 / 64.4;
  const friction = 10 * ((3.552 * 500) / (120 * bore ** 2.63)) ** (1 / 0.54);
  const suction = friction + (0.5 + 0.8 + 0.85 + 2 * 0.28) * velocityHead;
  expect(sheet.get("suction_loss")).toBeCloseTo(suction, 3);
  expect(sheet.get("return_loss")).toBeCloseTo(4.3, 1);
  expect(sheet.get("tdh")).toBeCloseTo(13 + 4.29 + 6 + 6 + suction, 1);
});

test("a fitting without its number holds back the suction loss", async () => {
  const sheet = await example(tailwaterPump, { suction_loss_typed: null, fitting_count: [1, null, 1, 1] });
  expect([sheet.get("suction_loss"), sheet.get("tdh"), sheet.get("motor_size")]).toEqual(["", "", ""]);
  expect(sheet.get("form_status")).toContain("Suction fittings has a half-filled row");
});

test("sources that never run together count as the larger, and cfs are converted", async () => {
  const sheet = await example(tailwaterPump, {
    source_well: [700, null],
    source_surface: [null, 3],
    sources_together: "No",
  });
  expect(sheet.get("delivery")).toBeCloseTo(1346.5, 1);
});

test("a pipe that is not in the catalogue is explained in words", async () => {
  const sheet = await example(tailwaterPump, { return_pipe: "9 PIP SDR 51" });
  expect(sheet.get("form_status")).toMatch(
    /^MEND THIS: row \d+: VELOCITY: diameter is "9 PIP SDR 51"\. PIP SDR 51 comes in 6, 8/,
  );
  expect(sheet.get("check_return_velocity")).toMatch(/^CANNOT CHECK/);
});

test("a size that has no tabled wall is not passed", async () => {
  expect((await example(tailwaterPump, { suction_size: 8 })).get("check_suction_wall")).toMatch(/^Not checked/);
});

test("another design, worked in SI units", async () => {
  const sheet = await example(tailwaterPump, {
    flow: 800,
    suction_size: 8,
    suction_wall: 0.1,
    suction_length: 20,
    fitting: ["entrance", "foot valve"],
    fitting_count: [1, 1],
    suction_loss_typed: null,
    return_pipe: '10" PVC PIP SDR-51',
    return_length: 2600,
    return_k: 4,
    return_loss_typed: null,
    outlet_head: 5,
    rise: 22,
    lift: 9,
    site_elevation: 5000,
    temperature: 68,
    pump_efficiency: 0.72,
  });
  const flow = 800 * 6.30902e-5;
  const loss = (boreIn: number, c: number, lengthFt: number, k: number) => {
    const bore = boreIn * 0.0254;
    const velocityHead = (flow / ((Math.PI * bore ** 2) / 4)) ** 2 / 19.62 / 0.3048;
    return (10.67 * lengthFt * (flow / c) ** 1.852) / bore ** 4.87 + k * velocityHead;
  };
  const suction = loss(7.8, 120, 20, 1.3);
  const tdh = 5 + loss(9.8, 150, 2600, 4) + 22 + 9 + suction;
  expect(sheet.get("tdh")).toBeCloseTo(tdh, 1);
  // 84.31 kPa at 1,524 m, and 2.339 kPa of vapor at 20 °C; a foot of water is 2.985 kPa.
  expect(sheet.get("npsh_available")).toBeCloseTo((84.31 - 2.339) / 2.985 - 9 - suction - 2, 1);
  expect(sheet.get("brake_hp")).toBeCloseTo((9790 * flow * tdh * 0.3048) / 745.7 / 0.72, 1);
  // 13.0 bhp over 88% is 14.8 hp.
  expect(sheet.get("motor_size")).toBe(15);
});

test("only a flow meter counts as one", async () => {
  const sheet = await example(tailwaterPump, {
    appurtenance: ["Manometer", "Overflow, 8 in diameter", "Totalizing flow measurement device", "FLOWMETER"],
    size_planned: [],
    station_planned: [],
    number_planned: [10, 20, 1, 2],
  });
  expect(sheet.get("meters_planned")).toBe(3);
});

test.each([
  ["stops short of the outlet", ["0+00", "4+00"], [54, 55.5], /^CHECKS NOT MET/],
  ["runs backward", ["10+00", "4+00", "0+00"], [60, 55.5, 54], /Stations must/],
  ["repeats a station", ["0+00", "0+00", "10+00"], [54, 55.5, 60], /Stations must/],
  ["starts on the second row", [null, "0+00", "10+00"], [null, 54, 60], /^MEND THIS/],
])("the grade line is not passed on a profile that %s", async (_, profile_station, profile_elevation, status) => {
  const sheet = await example(tailwaterPump, { profile_station, profile_elevation });
  expect(sheet.get("check_grade_line")).not.toMatch(/^OK/);
  expect(sheet.get("form_status")).toMatch(status);
});

testChecks(tailwaterPump, {
  npsh: [{ npsh_required: 20.9 }, { npsh_required: 21 }],
  safety_factor: [{ safety_factor: null }, { safety_factor: 1.9 }],
  minimum_flow: [{ flow: 300 }, { flow: 299 }],
  third_of_delivery: [{ flow: 467 }, { flow: 465 }],
  suction_wall: [{ suction_size: 5, suction_wall: 0.078 }, { suction_wall: 0.077 }],
  // 20 psi is 46.2 ft.
  mainline: [{ mainline_pressure: 20, outlet_head: 46.2 }, { outlet_head: 46.1 }],
  motor: [{ motor_size_typed: 9.5 }, { motor_size_typed: 9.4 }],
  motor_at_peak: [{ peak_brake_hp: 8.8 }, { peak_brake_hp: 8.9 }],
  return_velocity: [{ return_pipe: "8", flow: 783 }, { flow: 784 }],
  flood: [{ flood_elevation: 53.9 }, { flood_elevation: 54 }],
  slots: [{ slots_elevation: 49.5 }, { slots_elevation: 49.6 }],
  flow_meter: [{}, { number_planned: [0, 1, 1, 1, 1, 1, 1, 1, 1] }],
  profile: [{}, { rise: 7 }],
  // At 4+00 the grade line is 54 + 6 + 13 + 13 × 0.6.
  grade_line: [{ profile_elevation: [54, 80.8, 60] }, { profile_elevation: [54, 80.9, 60] }],
});
