/** The pressures along the line, and the appurtenances that its profile calls for. */
import { ITEM } from "../../core/pipeline/appurtenances";
import { FEET_PER_PSI } from "../../core/units/constants";
import {
  ELEVATION_ENTRY,
  note,
  reading,
  result,
  section,
  STATION_ENTRY,
  stationsInOrder,
  table,
  working,
} from "../kit";

const STATIONS = 40;
const LISTED = 50;
const PSI = { unit: "psi", format: "0.0" };
const READY = "COUNT({elevation})>=2";

// prettier-ignore
const EXAMPLE: [string, number, string?][] = [
  ["0+00", 100], ["3+00", 98.5, "hydrant"], ["5+50", 101], ["6+00", 101, "hydrant, valve"], ["8+00", 100.2],
  ["8+20", 95], ["10+00", 94, "bend 45"], ["12+00", 96, "hydrant"], ["14+00", 95],
];

const DROP = "({elevation[0]}-{@elevation})";
/** The words of `items` that mark a place where the flow can leave the line. */
const OUTLET_WORDS = ["hydrant", "riser", "alfalfa", "tee"];
const firstWith = (word: string): string =>
  `IFERROR(INDEX({distance!},MATCH("*${word}*",{items!},0)),MAX({distance!}))`;
/** Kept on the line, whatever is typed. */
const FIRST_OUTLET = "MEDIAN({distance[0]},{first_outlet},MAX({distance}))";
/** While the first outlet takes the whole flow, the line beyond it stands full, and so loses nothing to friction. */
const frictionSaved = (distance: string): string =>
  `{friction_rate}*MAX(0,${distance}-${FIRST_OUTLET})/1000/${FEET_PER_PSI}`;

export const summaryProfile = section(
  "Profile of the pipe",
  note(
    "List the stations from the pump to the end. The Working column takes the whole flow to the end of the line. While the first outlet takes it all, the water beyond stands level, at a higher pressure; the results allow for that. Thrust is at the higher of static pressure and working pressure with surge.",
  ),
  working({
    title: "Thrust",
    rows: STATIONS,
    columns: ["thrust_station", "thrust_turn", "thrust_force", "thrust_area"],
    when: `IF(${READY},COUNT({peak_pressure!})=COUNT({elevation!}),FALSE)`,
    formula: "IRRIG.PIPETHRUST({station?},{elevation?},{peak_pressure!},{outside_diameter},{soil_bearing},{items?})",
  }),
  table({
    title: "The profile",
    rows: STATIONS,
    rowHeightPx: 17,
    columns: [
      { name: "station", label: "Station", ...STATION_ENTRY, example: EXAMPLE.map(([station]) => station) },
      {
        name: "elevation",
        label: "Pipe elevation",
        ...ELEVATION_ENTRY,
        hint: "0 counts as blank: use another datum.",
        example: EXAMPLE.map(([, elevation]) => elevation),
      },
      {
        name: "items",
        label: "Items",
        span: 2,
        optional: true,
        choices: ["hydrant", "valve", "hydrant valve", "vent", "tee", "reducer", "bend 45", "bend 90"],
        open: true,
        hint: "Any of hydrant, vent, valve, tee, reducer, and bend with its angle.",
        example: EXAMPLE.map(([, , items]) => items ?? null),
      },
      { name: "distance", label: "Distance", unit: "ft", format: "#,##0", formula: "IRRIG.STATIONFEET({@station})" },
      {
        name: "working_pressure",
        group: "Pressure",
        label: "Working",
        ...PSI,
        formula: `{pump_pressure}+(${DROP}-{friction_rate}*({@distance}-{distance[0]})/1000)/${FEET_PER_PSI}`,
      },
      {
        name: "static_pressure",
        group: "Pressure",
        label: "Static",
        ...PSI,
        // A full line bears at least the water that stands in it, whatever the pump gives.
        formula: `MAX({shutoff_pressure}+${DROP}/${FEET_PER_PSI},(MAX({elevation})-{@elevation})/${FEET_PER_PSI})`,
      },
      {
        name: "peak_pressure",
        group: "Pressure",
        label: "Highest",
        ...PSI,
        formula: `MAX({@static_pressure},{@working_pressure}+${frictionSaved("{@distance}")}+{surge})`,
      },
      {
        name: "thrust",
        group: "Thrust block",
        label: "Thrust",
        unit: "lb",
        format: "#,##0",
        formula: "{@thrust_force}",
      },
      {
        name: "block_area",
        group: "Thrust block",
        label: "Bearing area",
        unit: "sq ft",
        format: "0.0",
        formula: "{@thrust_area}",
      },
    ],
  }),
  stationsInOrder("station", "distance", STATIONS),
  reading({
    name: "first_outlet",
    label: "Distance of the first hydrant or tee, else of the end",
    unit: "ft",
    format: "#,##0",
    range: [-1_000_000, 1_000_000],
    hint: "Type a later one if a line valve is always shut behind those before it.",
    formula: `IF(COUNT({distance})<2,"",MIN(${OUTLET_WORDS.map(firstWith).join(",")}))`,
  }),
  result({
    name: "beyond_outlet",
    label: "Highest pressure from there on, while that outlet takes the whole flow",
    ...PSI,
    when: READY,
    // A criterion is text, which rounds its number: hence the thousandth of a foot.
    formula: `{pump_pressure}+({elevation[0]}-MINIFS({elevation},{distance},">="&(${FIRST_OUTLET}-0.001))-{friction_rate}*(${FIRST_OUTLET}-{distance[0]})/1000)/${FEET_PER_PSI}`,
  }),
  result({
    name: "most_working",
    label: "Highest working pressure",
    ...PSI,
    key: true,
    when: READY,
    formula: "MAX({working_pressure},{beyond_outlet})",
  }),
  result({
    name: "least_working",
    label: "Lowest working pressure",
    ...PSI,
    when: READY,
    formula: "MIN({working_pressure})",
  }),
  result({
    name: "end_working",
    label: "Working pressure at the pump or the end, whichever is higher",
    ...PSI,
    when: READY,
    formula: `MAX({pump_pressure},INDEX({working_pressure},MATCH(MAX({distance}),{distance},0))+${frictionSaved("MAX({distance})")})`,
  }),
  result({
    name: "most_static",
    label: "Highest static pressure",
    ...PSI,
    key: true,
    when: READY,
    formula: "MAX({static_pressure})",
  }),
  result({
    name: "most_with_surge",
    label: "Highest working pressure, with surge",
    ...PSI,
    key: true,
    formula: "{most_working}+{surge}",
  }),
);

const atStation = (column: string): string => `INDEX({${column}!},MATCH({@listed_station},{distance!},0))+0`;
/** A thrust that lifts is held by weight, not by bearing. */
const BLOCK_SIZE = `IF(ISNUMBER(SEARCH("lifts",{@listed_reason})),FIXED(${atStation("thrust")},0)&" lb",FIXED(${atStation("block_area")},1)&" sq ft")`;

export const summaryAppurtenances = section(
  "Appurtenances that the profile calls for",
  working({
    title: "The list of appurtenances",
    rows: LISTED,
    columns: ["listed_station", "listed_item", "listed_size", "listed_reason"],
    when: READY,
    formula: "IRRIG.APPURTENANCES({station?},{elevation?},{nominal_size},{items?},{code},{flow?})",
  }),
  table({
    title: "Appurtenances",
    rows: LISTED,
    rowHeightPx: 28,
    columns: [
      {
        name: "item_station",
        label: "Station",
        format: "0\\+00",
        style: { align: "center" },
        formula: "{@listed_station}",
      },
      { name: "item", label: "Item", span: 2, formula: "{@listed_item}" },
      {
        name: "item_size",
        label: "Least size",
        unit: "in",
        format: "General",
        style: { align: "center" },
        formula: `IF({@listed_item}="${ITEM.thrustBlock}",IFERROR(${BLOCK_SIZE},{@listed_size}),{@listed_size})`,
      },
      { name: "item_reason", label: "Reason", span: 6, style: { sizePt: 8, wrap: true }, formula: "{@listed_reason}" },
    ],
  }),
);
