import { check, defineForm, exampleNote, fields, gap, jobHeading, section, signatures, table } from "../kit";
import { reliefValves, summaryPipe, underRule } from "./summary-pipe";
import { summaryAppurtenances, summaryProfile } from "./summary-profile";

const checks = section(
  "Checks",
  check({
    name: "capacity",
    label: "Capacity",
    passes: "{flow}>={needed_flow}",
    says: "{flow:0} gpm; {needed_flow:0} gpm is needed.",
  }),
  check({
    name: "velocity",
    label: "Velocity",
    when: 'OR({code!}="",{velocity_limit!}<>"")',
    otherwise: "CO652.0710 lists no limit for this code. Type one to check it.",
    passes: "{velocity}<={velocity_limit}",
    says: "{velocity:2} ft/s; at most {velocity_limit:1} ft/s.",
  }),
  check({
    name: "working_pressure",
    label: "Working pressure",
    passes: "ROUND({allowed_pressure}-{most_working},6)>=0",
    says: "{most_working:1} psi; at most {allowed_pressure:1} psi.",
  }),
  check({
    name: "static_pressure",
    label: "Static pressure",
    passes: "ROUND({rating}-{most_static},6)>=0",
    says: "{most_static:1} psi; at most the rating, {rating:1} psi.",
  }),
  check({
    name: "surge",
    label: "Working pressure with surge",
    passes: "{most_with_surge}<={rating}",
    says: "{most_with_surge:1} psi; at most the rating, {rating:1} psi.",
  }),
  check({
    name: "clears",
    label: "The flow clears every high point",
    passes: "ROUND({least_working},6)>=0",
    says: "the lowest working pressure is {least_working:1} psi; at least 0 psi.",
  }),
  check({
    name: "relief_size",
    label: "Relief valve size",
    when: underRule("byDiameter"),
    otherwise: "this code does not size it by the pipe.",
    passes: "{relief_size}>={nominal_size}/4",
    says: "{relief_size:2} in; at least a quarter of {nominal_size:1} in.",
  }),
  check({
    name: "relief_capacity",
    label: "Relief valve capacity",
    when: underRule("byCapacity"),
    otherwise: "this code does not size it by the flow.",
    passes: "{relief_flow}>={flow}",
    says: "{relief_flow:0} gpm; at least {flow:0} gpm, within 1.5 times the working pressure.",
  }),
  check({
    name: "relief_setting",
    label: "Relief valve setting",
    when: `OR(${underRule("byDiameter")},${underRule("byCapacity")})`,
    otherwise: "CO652.0710 gives no rule under this code.",
    passes: "AND(ROUND({highest_setting}-{relief_setting},6)>=0,{relief_setting}>{end_working})",
    says: "{relief_setting:1} psi; over the working {end_working:1} psi, and at most {highest_setting:1} psi.",
  }),
);

const CRITERIA = [
  "External load: the cover is within the standard's least and greatest",
  "Friction: the roughness used is no smoother than the standard allows",
  "Outlets: enough risers, alfalfa valves and line valves for the planned sets",
  "Air and vacuum valves: their openings meet the standard",
  "Drainage: provided where the line can freeze, or its maker advises it",
  "Flushing: provided where sediment can gather",
  "Corrosion: aluminum or steel is protected from the soil and the water",
  "Sulfates and salts: concrete is protected from the soil and the water",
];

const checklist = section(
  "Criteria to confirm against the standard",
  table({
    title: "The checklist",
    rows: CRITERIA.length,
    columns: [
      { name: "criterion", label: "Criterion", span: 6, values: CRITERIA, style: { align: "left" } },
      { name: "criterion_met", label: "Met", choices: ["Yes", "No", "Not needed"], optional: true },
      { name: "criterion_note", label: "Note", span: 3, optional: true },
    ],
  }),
  fields({
    name: "criteria_met",
    label: "Met, or not needed",
    format: "0",
    when: "COUNTA({criterion_met!})>0",
    formula: 'COUNTIF({criterion_met!},"Yes")+COUNTIF({criterion_met!},"Not needed")',
    spans: [6, 1],
  }),
  check({
    name: "checklist",
    label: "Every criterion is confirmed",
    passes: `{criteria_met}=${CRITERIA.length}`,
    says: `{criteria_met:0} of ${CRITERIA.length}.`,
  }),
);

export const pipelineSummary = defineForm({
  id: "pipeline-summary",
  version: 1,
  title: "Irrigation Pipeline Design Summary, Codes 430AA to 430HH and 431",
  sheetName: "Pipeline summary",
  paper: "CO652.0710(c) and (d)",
  description: "Velocity, pressure and surge against the code, and every valve and thrust block along the profile.",
  blocks: [
    exampleNote("The publication has no worked example, so this design is made up."),
    jobHeading(),
    summaryPipe,
    summaryProfile,
    summaryAppurtenances,
    reliefValves,
    checks,
    checklist,
    gap(),
    signatures(),
  ],
});
