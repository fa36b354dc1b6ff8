import { USUAL_VELOCITY_LIMIT_FPS } from "../../core/pipe/velocity";
import { LEAST_RETURN_GPM } from "../../core/pump/return-flow";
import { LEAST_NPSH_SAFETY_FT } from "../../core/pump/suction";
import {
  check,
  defineForm,
  ELEVATION_ENTRY,
  exampleNote,
  fields,
  input,
  result,
  section,
  subheading,
  table,
} from "../kit";
import { pumpHeads } from "./pump-heads";
import { pumpPower } from "./pump-power";
import { pumpProfile } from "./pump-profile";
import { pumpSite } from "./pump-site";

const A_THIRD = "A third of potential delivery";
/** What a flow meter is called. "Meter" alone would take in a manometer, or a diameter. */
const METER_WORDS = ["flow me", "flowme", "totaliz", "water meter", "propeller meter"];
const IS_METER = METER_WORDS.map((words) => `ISNUMBER(SEARCH("${words}",{appurtenance!}))`).join("+");
const PROFILE_AGREES = "AND(ABS({profile_length}-{return_length})<=1,ROUND(ABS({profile_rise}-{rise}),6)<=0.1)";
const COUNT = { range: [0, 100], whole: true, optional: true } as const;

const design = section(
  "Design Information",
  subheading("Design Elevations"),
  input({ name: "benchmark_elevation", label: "Benchmark Elevation", ...ELEVATION_ENTRY, example: 50 }),
  fields({
    name: "benchmark",
    label: "Description",
    example: "Upstream flowline of the county road culvert, east of the VFTWRS",
    spans: [2, 8],
  }),
  input({ name: "top_elevation", label: "Top of VFTWRS elevation", ...ELEVATION_ENTRY, example: 54 }),
  input({ name: "slots_elevation", label: "Elevation of Bottom Slots/Mesh", ...ELEVATION_ENTRY, example: 49 }),
  result({
    name: "slots_drop",
    label: "Depth of the slots below the field drain",
    unit: "ft",
    format: "0.0",
    formula: "{drain_elevation}-{slots_elevation}",
  }),
  input({ name: "plate_elevation", label: "VFTWRS Bottom Steel Plate Elevation", ...ELEVATION_ENTRY, example: 44 }),
  input({ name: "silt_basin_elevation", label: "Silt Basin Elevation (if any)", ...ELEVATION_ENTRY }),
  fields({
    name: "other_elevations",
    label: "Other (Overflow, Culvert, etc.)",
    example: "50.0 is the flowline of the road culvert",
    spans: [3, 7],
  }),
  input({
    name: "flood_elevation",
    label: "Flood water surface: 10-year at least, 25-year recommended",
    ...ELEVATION_ENTRY,
  }),
  subheading("Pump Capacity"),
  input({
    name: "flow",
    label: "Proposed VFTWRS pump capacity, Q",
    unit: "gpm",
    range: [1, 100_000],
    format: "#,##0",
    example: 500,
  }),
  input({
    name: "capacity_basis",
    label: "Pump capacity was based on (document measured or modeled runoff)",
    choices: [`Minimum ${LEAST_RETURN_GPM} gpm`, A_THIRD, "Measured runoff", "Computer modeled runoff"],
    span: 3,
    example: A_THIRD,
  }),
  result({
    name: "recommended_flow",
    label: `A third of the potential delivery, and at least ${LEAST_RETURN_GPM} gpm`,
    unit: "gpm",
    format: "#,##0",
    formula: "IRRIG.RETURNFLOW({delivery})",
  }),
);

const appurtenances = section(
  "Appurtenances Needed",
  input({
    name: "appurtenances_for",
    label: "For",
    choices: ["VFTWRS only", "Total return system"],
    span: 3,
    example: "Total return system",
  }),
  table({
    title: "Appurtenances",
    rows: 10,
    columns: [
      {
        name: "appurtenance",
        label: "Type",
        span: 4,
        preset: ["Flow Meter", "Pressure Relief Valve @ Crack Pressure"],
        example: [
          "Flow Meter",
          "Pressure Relief Valve, cracks at 38 psi",
          "Air Relief",
          "Air Relief",
          "Air Relief",
          "Check Valve",
          "Butterfly Valve",
          "Irrigation Riser",
          "Irrigation Riser",
        ],
      },
      {
        name: "size_planned",
        group: "Size",
        label: "Planned",
        optional: true,
        example: ['8"', '3"', '2"', '2"', '2"', '8"', '8"', '12"', '12"'],
      },
      { name: "size_checked", group: "Size", label: "Checked", optional: true },
      { name: "number_planned", group: "Number", label: "Planned", ...COUNT, example: [1, 1, 1, 1, 1, 1, 1, 1, 1] },
      { name: "number_checked", group: "Number", label: "Checked", ...COUNT },
      {
        name: "station_planned",
        group: "Location/Station",
        label: "Planned",
        optional: true,
        example: ["0+00", "0+00", null, "10+00", "18+00", "10+05", "18+00", "0+00", "10+00"],
      },
      { name: "station_checked", group: "Location/Station", label: "Checked", optional: true },
    ],
  }),
  result({
    name: "meters_planned",
    label: "Flow meters planned: every VFTWRS needs a totalizing one",
    format: "0",
    when: "COUNT({number_planned!})>0",
    formula: `SUMPRODUCT(--(${IS_METER}>0),{number_planned!})`,
  }),
  fields({
    name: "comments",
    label: "Comments",
    lines: 4,
    example:
      "A butterfly valve separates the pipelines. A dogleg could replace the riser at 0+00. The maker recommends an Aermotor GF600 with 5.12 in trim.",
    spans: [1, 9],
  }),
);

const checks = section(
  "Checks",
  check({
    name: "npsh",
    label: "NPSH available is at least NPSH required",
    passes: "ROUND({npsh_available}-{npsh_required},6)>=0",
    says: "{npsh_available:2} ft is available; {npsh_required:2} ft is required.",
  }),
  check({
    name: "safety_factor",
    label: "NPSH safety factor",
    when: '{npsh_available!}<>""',
    otherwise: "fill in the figures that it needs.",
    passes: `{npsh_safety}>=${LEAST_NPSH_SAFETY_FT}`,
    says: `{npsh_safety:1} ft; at least ${LEAST_NPSH_SAFETY_FT} ft is recommended.`,
  }),
  check({
    name: "minimum_flow",
    label: "Minimum pump capacity",
    passes: `{flow}>=${LEAST_RETURN_GPM}`,
    says: `{flow:0} gpm; at least ${LEAST_RETURN_GPM} gpm.`,
  }),
  check({
    name: "third_of_delivery",
    label: "Capacity against the water delivered",
    when: 'AND({capacity_basis!}<>"Measured runoff",{capacity_basis!}<>"Computer modeled runoff")',
    otherwise: "the capacity rests on measured or modeled runoff.",
    passes: "ROUND({flow}-{recommended_flow},0)>=0",
    says: "{flow:0} gpm; at least {recommended_flow:0} gpm.",
  }),
  check({
    name: "suction_wall",
    label: "Suction pipe wall thickness",
    passes: "{suction_wall}>={least_wall}",
    says: "{suction_wall:3} in; at least {least_wall:3} in.",
  }),
  check({
    name: "mainline",
    label: "The outlet's head meets the mainline's",
    when: '{returns_to_mainline!}<>"No"',
    otherwise: "the return line is not attached to a mainline.",
    passes: "ROUND({outlet_head}-{mainline_needs},1)>=0",
    says: "{outlet_head:1} ft at the outlet; the mainline runs at {mainline_needs:1} ft.",
  }),
  check({
    name: "motor",
    label: "Motor size",
    passes: "ROUND({motor_size}-{motor_hp},6)>=0",
    says: "a {motor_size:2} hp motor; {motor_hp:2} hp is needed.",
  }),
  check({
    name: "motor_at_peak",
    label: "Motor size at the maximum probable flow",
    passes: "ROUND({motor_size}-{peak_motor_hp},6)>=0",
    says: "a {motor_size:2} hp motor; {peak_motor_hp:2} hp is needed.",
  }),
  check({
    name: "return_velocity",
    label: "Return line velocity (limit for plastic pipe)",
    passes: `{return_velocity}<=${USUAL_VELOCITY_LIMIT_FPS}`,
    says: `{return_velocity:2} ft/s; at most ${USUAL_VELOCITY_LIMIT_FPS} ft/s.`,
  }),
  check({
    name: "flood",
    label: "The top stands above the flood",
    passes: "{top_elevation}>{flood_elevation}",
    says: "the top is at {top_elevation:1} ft; the flood is at {flood_elevation:1} ft.",
  }),
  check({
    name: "slots",
    label: "Bottom of the slots or mesh",
    passes: "AND(ROUND({slots_drop},6)>=0.5,ROUND({slots_drop},6)<=1)",
    says: "{slots_drop:2} ft below the field drain; 0.5 to 1.0 ft is recommended.",
  }),
  check({
    name: "flow_meter",
    label: "A totalizing flow meter is planned",
    passes: "{meters_planned}>=1",
    says: "{meters_planned:0} listed; at least 1.",
  }),
  check({
    name: "profile",
    label: "The profile agrees with the length and rise",
    passes: PROFILE_AGREES,
    says: "{profile_length:0} ft rising {profile_rise:1} ft; the heads use {return_length:0} ft and {rise:1} ft.",
  }),
  check({
    name: "grade_line",
    label: "The HGL clears every high point",
    when: PROFILE_AGREES,
    otherwise: "the profile must first agree with the length and rise.",
    passes: "ROUND({least_head},6)>=0",
    says: "the least pressure head is {least_head:1} ft; at least 0 ft.",
  }),
);

export const tailwaterPump = defineForm({
  id: "tailwater-pump",
  version: 1,
  title: "Variable Flow Tail Water Recovery System (VFTWRS) Data Sheet",
  sheetName: "Tailwater pump",
  paper: "NE-ENG-84",
  description: "A tailwater return pump: capacity, total dynamic head, suction head, motor and appurtenances.",
  blocks: [
    exampleNote(
      "The publication's example. It types the return line's loss and the suction loss with no working, so both are typed here. " +
        "NPSH required is the 9.5 ft of its comments. The suction pipe's length and fittings, and the profile, are made up.",
    ),
    pumpSite,
    design,
    pumpHeads,
    pumpPower,
    appurtenances,
    pumpProfile,
    checks,
  ],
});
