/** The pipe, its pressures and its relief valves, for the Code 430 summary. */
import { PIPES } from "../../core/pipe/catalogue";
import { PIPELINE_CODES, type ReliefRules } from "../../core/pipeline/codes";
import {
  FULL_FLOW_PRESSURE_RATIO,
  RELIEF_MODELS,
  RELIEF_VALVES,
  TESTED_AT_PSI,
  TESTED_SETTING_PSI,
} from "../../core/pipeline/relief-valve";
import { PVC_MODULUS_PSI } from "../../core/pipeline/surge";
import {
  group,
  input,
  note,
  objection,
  reading,
  result,
  section,
  table,
  working,
  type Column,
  type Input,
} from "../kit";

const PSI = { unit: "psi", format: "0.0" };
const PRESSURE = { ...PSI, range: [0, 2000] } satisfies Partial<Input>;
const INCHES = { unit: "in", format: "0.000", range: [0.25, 120] } satisfies Partial<Input>;
const SPEED = { unit: "ft/s", format: "0.00" };

const underCodes = (ids: string[]): string => `OR(${ids.map((id) => `{code!}&""="${id}"`).join(",")})`;

/** A condition that holds under the codes that have this rule for relief valves. */
export function underRule(rule: keyof ReliefRules): string {
  return `AND({code}<>"",${underCodes(PIPELINE_CODES.filter((code) => code[rule]).map(({ id }) => id))})`;
}

/** Under another material's code, a catalogue pipe would escape its own velocity limit and rule for relief valves. */
const CODE_FITS_PIPE =
  `IF(ISNUMBER(SEARCH("gated",{listed_name!})),${underCodes(["430HH"])},` +
  `IF({listed_material!}="aluminum",${underCodes(["430AA"])},${underCodes(["430DD", "430EE", "431"])}))`;

const pipe = section(
  "Standard and pipe",
  input({ name: "code", label: "Code", choices: PIPELINE_CODES.map(({ id }) => id), example: "430EE" }),
  note(PIPELINE_CODES.map(({ id, material }) => `${id} ${material.toLowerCase()}`).join("; ") + "."),
  input({
    name: "pipe",
    label: "Catalogue pipe; for any other, leave it blank and type its figures",
    choices: PIPES.map(({ name }) => name),
    open: true,
    span: 2,
    example: "10 PIP SDR 64",
  }),
  working({
    title: "The pipe in the catalogue",
    values: [
      "listed_name",
      "listed_nominal",
      "listed_inside",
      "listed_outside",
      "listed_rating",
      "listed_c",
      "listed_material",
    ],
    formula: "IRRIG.PIPEDATA({pipe})",
  }),
  objection(
    `IF(OR({code!}="",{listed_material!}=""),FALSE,NOT(${CODE_FITS_PIPE}))`,
    "The code is not that of this pipe. Buried plastic is 430EE or 431 (430DD), aluminum tubing 430AA, and gated pipe 430HH.",
  ),
  reading({ name: "nominal_size", label: "Nominal size", ...INCHES, format: "General", formula: "{listed_nominal}" }),
  reading({ name: "inside_diameter", label: "Inside diameter", ...INCHES, formula: "{listed_inside}" }),
  reading({ name: "outside_diameter", label: "Outside diameter", ...INCHES, formula: "{listed_outside}" }),
  reading({ name: "rating", label: "Pressure rating", ...PSI, range: [1, 2000], formula: "{listed_rating}" }),
  reading({ name: "hazen_c", label: "Hazen-Williams C", format: "0", range: [40, 170], formula: "{listed_c}" }),
  reading({
    name: "modulus",
    label: "Modulus of elasticity of the wall: known for PVC",
    unit: "psi",
    format: "#,##0",
    range: [10_000, 50_000_000],
    formula: `IF({listed_material}="PVC",${PVC_MODULUS_PSI},"")`,
  }),
);

const flow = section(
  "Flow and pressure",
  input({ name: "flow", label: "Design flow", unit: "gpm", range: [1, 100_000], format: "#,##0", example: 900 }),
  input({
    name: "needed_flow",
    label: "Flow that the irrigation plan needs, or the well's whole output",
    unit: "gpm",
    range: [1, 100_000],
    format: "#,##0",
    example: 900,
  }),
  result({
    name: "velocity",
    label: "Velocity",
    ...SPEED,
    key: true,
    formula: "IRRIG.VELOCITY({flow},{inside_diameter})",
  }),
  reading({
    name: "velocity_limit",
    label: "Velocity limit of the code",
    ...SPEED,
    range: [0.1, 50],
    formula: 'IFNA(IRRIG.VELOCITYLIMIT({code}),"")',
  }),
  reading({
    name: "friction_rate",
    label: "Friction loss",
    unit: "ft/1,000 ft",
    format: "0.00",
    range: [0, 1000],
    formula: "IRRIG.HWFRICTION({flow},{inside_diameter},{hazen_c})",
  }),
  input({
    name: "pump_pressure",
    label: "Pressure at the first station, at the design flow",
    ...PRESSURE,
    example: 10,
  }),
  input({
    name: "shutoff_pressure",
    label: "Pressure there with no flow: the pump's shut-off, or the stand's overflow",
    ...PRESSURE,
    example: 18,
  }),
  input({
    name: "working_share",
    label: "Share of the rating allowed as working pressure",
    remark: "customary for PVC; see the standard",
    range: [0.1, 1],
    format: "0%",
    hint: "A percentage.",
    preset: 0.72,
  }),
  result({
    name: "allowed_pressure",
    label: "Allowable working pressure",
    ...PSI,
    formula: "{rating}*{working_share}",
  }),
  reading({
    name: "velocity_change",
    label: "Sudden change in velocity: a dead stop unless typed",
    ...SPEED,
    range: [0, 50],
    formula: "{velocity}",
  }),
  reading({
    name: "sdr",
    label: "Outside diameter over wall thickness",
    format: "0.0",
    range: [4, 500],
    formula: "2*{outside_diameter}/({outside_diameter}-{inside_diameter})",
  }),
  result({
    name: "surge",
    label: "Surge pressure",
    ...PSI,
    key: true,
    formula: "IRRIG.SURGEPRESSURE({velocity_change},{sdr},{modulus})",
  }),
  input({
    name: "soil_bearing",
    label: "Allowable soil bearing, for thrust blocks",
    unit: "lb/sq ft",
    range: [50, 50_000],
    format: "#,##0",
    example: 700,
  }),
  note(
    "Bearing at 2, 3, 4 and 5 ft of cover, lb/sq ft (NEH 636, Table 52-6, at second hand): silt and clay 500, 700, 950, 1,200; " +
      "dense sand 800, 1,200, 1,650, 2,100; dense sand and gravel 1,200, 1,800, 2,400, 3,000.",
  ),
);

const TABLED_SIZES = [...new Set(RELIEF_VALVES.map(({ sizeIn }) => sizeIn))];

const modelColumn = (model: string): Column => ({
  name: `capacity_of_${model.toLowerCase().replace("-", "")}`,
  label: model,
  unit: "gpm",
  group: model.startsWith("AA") ? "Waterman" : "Fresno",
  values: TABLED_SIZES.map(
    (size) => RELIEF_VALVES.find((valve) => valve.model === model && valve.sizeIn === size)?.capacityGpm ?? "–",
  ),
});

export const reliefValves = section(
  "Pressure relief valves",
  result({
    name: "least_relief_size",
    label: `Least size of one valve; where capacity sets it, for a setting of ${TESTED_SETTING_PSI} psi`,
    unit: "in",
    format: "General",
    formula: 'IFNA(IRRIG.RELIEFVALVESIZE({nominal_size},{code},{flow}),"by design")',
  }),
  result({
    name: "highest_setting",
    label: "Highest setting allowed",
    ...PSI,
    formula: `IFNA(IRRIG.RELIEFVALVESETTING(IF(${underRule("byCapacity")},{allowed_pressure},{rating}),{code}),"")`,
  }),
  input({
    name: "relief_model",
    label: "Model chosen; blank for one that is not tabled",
    choices: RELIEF_MODELS,
    example: "PR900",
  }),
  input({ name: "relief_size", label: "Size chosen", unit: "in", range: [0.25, 24], example: 4 }),
  input({ name: "relief_count", label: "Valves at each place", range: [1, 20], whole: true, preset: 1 }),
  input({ name: "relief_setting", label: "Set to open at", ...PRESSURE, example: TESTED_SETTING_PSI }),
  reading({
    name: "relief_capacity",
    label: "Capacity of each: the table's at a setting of 22 psi, else the maker's",
    unit: "gpm",
    format: "#,##0",
    range: [1, 100_000],
    // The table says nothing of a pipe that may not reach the pressure of the makers' tests.
    formula: `IF(AND({relief_setting}=${TESTED_SETTING_PSI},ROUND(${FULL_FLOW_PRESSURE_RATIO}*{allowed_pressure},6)>=${TESTED_AT_PSI}),IRRIG.RELIEFVALVECAPACITY({relief_model},{relief_size}),"")`,
  }),
  result({
    name: "relief_flow",
    label: "Capacity at each place",
    unit: "gpm",
    format: "#,##0",
    formula: "{relief_count}*{relief_capacity}",
  }),
  note("The makers' tests: flow at 32.5 psi, set to open at 22 psi."),
  table({
    title: "Relief valve capacities",
    rows: TABLED_SIZES.length,
    from: 2,
    columns: [
      { name: "tabled_relief_size", label: "Valve size", unit: "in", values: TABLED_SIZES },
      ...RELIEF_MODELS.map(modelColumn),
    ],
  }),
);

export const summaryPipe = group(pipe, flow);
