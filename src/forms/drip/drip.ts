import { LATERAL_HAZEN_C } from "../../core/drip/block";
import { USUAL_EMITTER_MINIMUM_PSI } from "../../core/drip/drip-line";
import {
  check,
  defineForm,
  exampleNote,
  fields,
  gap,
  input,
  note,
  pageBreak,
  reading,
  result,
  section,
  signatures,
  sketch,
  table,
} from "../kit";
import { header, laterals, REACHES_DIFFER } from "./drip-lines";
import { HAZEN_C, PRESSURE, PSI } from "./entries";

const QUANTITY = { range: [0, 1_000_000], optional: true, span: 2 } as const;
// prettier-ignore
const APPURTENANCES = [
  "Backflow preventer", "Filter", "Pressure regulator", "Pressure gauge", "Shutoff valve", "Air and vacuum valve",
  "Flush valve or end cap", "Supply line", "Header pipe", "Lateral tubing", "Emitters", "Tees", "Elbows", "Reducers",
];

const heading = [
  fields({ name: "nrd", label: "NRD", spans: [3, 5] }, { name: "field_office", label: "Field office", spans: [3, 7] }),
  fields(
    { name: "cooperator", label: "Name", spans: [3, 5], example: "Example windbreak" },
    { name: "address", label: "Address", spans: [3, 7] },
  ),
  fields(
    { name: "plan", label: "Plan identification", hint: "EQIP, CRP or another plan.", spans: [3, 2], example: "EQIP" },
    { name: "field_number", label: "Field no.", spans: [1, 2] },
    { name: "legal_description", label: "Legal description", spans: [3, 7] },
  ),
  exampleNote(
    "From the sample problem come row 1's flow, pipe length, table friction and elevation, the totals of row 6A and " +
      "the header, and items 14 to 16. Its filled-in sheet was not available, so the other figures are made up to fit.",
  ),
];

const supply = section(
  "Water supply",
  input({ name: "well_capacity", label: "Well capacity, as measured", unit: "gpm", range: [0.1, 10_000], example: 12 }),
  input({
    name: "total_emitters",
    label: "Emitters in the whole planting",
    range: [1, 1_000_000],
    whole: true,
    example: 600,
  }),
  input({
    name: "emitter_rate",
    label: "Emitter rate",
    unit: "gph",
    range: [0.01, 1000],
    remark: "Usually 1 to 2",
    example: 1,
  }),
  result({
    name: "total_flow",
    label: "Flow to water everything at once",
    unit: "gpm",
    format: "#,##0.0",
    formula: "IRRIG.SYSTEMFLOW({total_emitters},{emitter_rate})",
  }),
  result({
    name: "segments_needed",
    label: "Segments needed, watered one at a time",
    format: "0",
    key: true,
    formula: "ROUNDUP({total_emitters}/ROUNDDOWN({well_capacity}*60/{emitter_rate}+0.000001,0),0)",
  }),
  input({ name: "segments", label: "Segments planned", range: [1, 1000], whole: true, preset: 1 }),
  check({
    name: "well",
    label: "The well can water each segment",
    passes: "{segments}>={segments_needed}",
    says: "all at once takes {total_flow:1} gpm and the well gives {well_capacity:1}. Segments needed: {segments_needed}; planned: {segments}.",
  }),
);

const pressure = section(
  "Operating pressure",
  result({
    name: "critical_row",
    label: "Critical row",
    style: { align: "right" },
    formula: "INDEX({lateral_row},MATCH({critical_difference},{lateral_total},0))",
  }),
  result({
    name: "critical_difference",
    label: "Its head difference",
    ...PSI,
    formula: "MIN({lateral_total})",
  }),
  result({ name: "header_difference", label: "(13) Header difference", ...PSI, formula: "SUM({header_sum})" }),
  result({
    name: "total_loss",
    label: "(14) Total pressure loss",
    ...PSI,
    remark: "Critical row plus header",
    formula: "{critical_difference}+{header_difference}",
  }),
  input({
    name: "emitter_minimum",
    label: "(15) Minimum emitter operating pressure",
    ...PRESSURE,
    format: "0.0",
    remark: "From the maker. Usually 10 for pressure compensating emitters",
    preset: USUAL_EMITTER_MINIMUM_PSI,
  }),
  result({
    name: "required_pressure",
    label: "(16) Minimum required operating pressure",
    ...PSI,
    key: true,
    formula: "IRRIG.DRIPPRESSURE(-{critical_difference},-{header_difference},{emitter_minimum})",
  }),
  reading({
    name: "operating_pressure",
    label: "Operating pressure: item 16, rounded up",
    ...PSI,
    range: PRESSURE.range,
    hint: "The pressure that the source or its regulator will hold, if it is not item 16.",
    formula: "ROUNDUP(ROUND({required_pressure},6),0)",
  }),
  input({
    name: "emitter_maximum",
    label: "Maximum emitter operating pressure",
    ...PRESSURE,
    format: "0.0",
    remark: "From the maker. Seldom over 50 to 60",
    example: 50,
  }),
  result({
    name: "lowest_pressure",
    label: "Lowest pressure, at the worst points",
    ...PSI,
    remark: "Item 16 counts all of a fall's gain, which emitters short of the bottom do not get",
    formula: "{operating_pressure}+MIN({header_worst})+MIN({lateral_worst})",
  }),
  result({
    name: "highest_pressure",
    label: "Highest pressure, with every fall's gain",
    ...PSI,
    formula: "{operating_pressure}+MAX(0,{header_total})+MAX(0,{lateral_total})",
  }),
);

const checks = section(
  "Checks",
  check({
    name: "minimum",
    label: "Every emitter gets its minimum pressure",
    passes: "ROUND({lowest_pressure},1)>={emitter_minimum}",
    says: "the lowest is {lowest_pressure:1} psi; at least {emitter_minimum:1} psi.",
  }),
  check({
    name: "maximum",
    label: "No emitter gets more than its maximum pressure",
    passes: "ROUND({highest_pressure},1)<={emitter_maximum}",
    says: "the highest is {highest_pressure:1} psi; at most {emitter_maximum:1} psi.",
  }),
  check({
    name: "header_flow",
    label: "The header is designed for a whole segment, within the well's capacity",
    passes: "AND({header_gpm}>={segment_gpm}-0.000001,{header_gpm}<={well_capacity}+0.000001)",
    says: "{header_gpm:1} gpm; at least {segment_gpm:1} and at most {well_capacity:1} gpm.",
  }),
  check({
    name: "reaches",
    label: "Each row's reaches add up to its length",
    passes: "{reaches_to_mend}=0",
    says: "lines that miss by over a foot: {reaches_to_mend}; none may.",
  }),
);

const appurtenances = section(
  "Appurtenances",
  note("List every item that the system requires. Tees, elbows, reducers and the like are optional."),
  table({
    title: "Appurtenances",
    rowHeightPx: 18,
    rows: 12,
    columns: [
      {
        name: "item",
        label: "Item",
        span: 4,
        choices: APPURTENANCES,
        open: true,
        optional: true,
        example: ["Backflow preventer", "Filter", "Pressure regulator", "Emitters"],
      },
      {
        name: "item_description",
        label: "Size or description",
        span: 4,
        optional: true,
        example: ["1 in", "1 in screen", "Set to 21 psi", "1 gph, pressure compensating"],
      },
      { name: "item_planned", label: "Quantity planned", ...QUANTITY, example: [1, 1, 1, 600] },
      { name: "item_installed", label: "Quantity installed", ...QUANTITY },
      { name: "item_remarks", label: "Remarks", span: 6, optional: true },
    ],
  }),
  gap(),
  note("File this form with the planting's NE-CPA-15."),
);

export const drip = defineForm({
  id: "drip",
  version: 1,
  title: "Drip Watering Systems",
  sheetName: "Drip",
  paper: "NE-CPA-15A",
  description: "Operating pressure for rows of trees on drip lines, from the critical row and the header.",
  orientation: "landscape",
  columnWidthsPx: [58, 50, 50, 58, 54, 112, 50, 52, 46, 46, 52, 52, 50, 46, 50, 48, 56, 86],
  valueColumn: 6,
  blocks: [
    ...heading,
    sketch("Sketch: water source, hydrant, supply lines, headers, laterals, critical elevations and dimensions.", 9),
    supply,
    gap(),
    fields({ name: "remarks", label: "Remarks", lines: 2, spans: [3, 15] }),
    signatures([
      { name: "designed", label: "Designed By" },
      { name: "checked", label: "Checked By" },
      { name: "approved", label: "Approved By" },
      { name: "certified", label: "Installation Certified By" },
    ]),
    pageBreak(),
    section(
      "Design: laterals",
      fields(
        { name: "snaking", label: "Snaking", unit: "%", range: [1, 5], example: 3, spans: [2, 1] },
        {
          name: "hazen_c",
          label: "Hazen-Williams C",
          ...HAZEN_C,
          hint: "140 for polyethylene, 150 for PVC.",
          preset: LATERAL_HAZEN_C,
          spans: [3, 1],
        },
      ),
      note(
        "Design the critical row, or every row that might be. A reach carries the water of the reaches after it, so " +
          "its outlet factor is above the 0.4 of a whole line. A loss has a minus sign.",
      ),
      laterals,
      fields({
        name: "reaches_to_mend",
        label: "Lines whose reaches miss the row's length",
        format: "0",
        when: "COUNT({lateral_total})>0",
        formula: `COUNTIF({lateral_remark!},"${REACHES_DIFFER}")`,
        spans: [6, 1],
      }),
    ),
    section(
      "Design: header, from the water source on",
      header,
      fields(
        {
          name: "header_gpm",
          label: "Flow at the source",
          unit: "gpm",
          format: "#,##0.0",
          formula: "MAX({header_flow})/60",
          spans: [4, 1],
        },
        {
          name: "segment_gpm",
          label: "Average segment, or largest row",
          unit: "gpm",
          format: "#,##0.0",
          formula: "MAX({total_flow}/{segments},MAX({lateral_flow})/60)",
          spans: [5, 1],
        },
      ),
    ),
    pressure,
    checks,
    appurtenances,
  ],
});
