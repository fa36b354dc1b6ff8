/** The return line's profile and hydraulic grade line, which NE-ENG-84 asks to have attached. */
import {
  chart,
  ELEVATION_ENTRY,
  fields,
  note,
  section,
  SERIES_COLOURS,
  STATION_ENTRY,
  stationsInOrder,
  table,
} from "../kit";

const STATIONS = 8;

export const pumpProfile = section(
  "Return Pipeline Profile and Hydraulic Grade Line (HGL)",
  note(
    "Start at the center of the pump, and end at the outlet. Give each high point between. The loss is spread evenly along the line.",
  ),
  table({
    title: "The return line's profile",
    rows: STATIONS,
    columns: [
      { name: "profile_station", label: "Station", ...STATION_ENTRY, span: 2, example: ["0+00", "4+00", "10+00"] },
      { name: "profile_elevation", label: "Pipe elevation", ...ELEVATION_ENTRY, span: 2, example: [54, 55.5, 60] },
      {
        name: "profile_distance",
        label: "From pump",
        unit: "ft",
        format: "#,##0",
        formula: "IRRIG.STATIONFEET({@profile_station})-IRRIG.STATIONFEET({profile_station[0]})",
      },
      {
        name: "profile_grade",
        label: "HGL",
        unit: "ft",
        format: "0.0",
        span: 2,
        formula: "{profile_elevation[0]}+{rise}+{outlet_head}+{return_loss}*(1-{@profile_distance}/{return_length})",
      },
      {
        name: "profile_head",
        label: "Pressure head",
        unit: "ft",
        format: "0.0",
        span: 2,
        formula: "{@profile_grade}-{@profile_elevation}",
      },
      {
        name: "profile_pressure",
        label: "Pressure",
        unit: "psi",
        format: "0.0",
        formula: 'IRRIG.UNITS({@profile_head},"ft","psi")',
      },
    ],
  }),
  stationsInOrder("profile_station", "profile_distance", STATIONS),
  fields(
    {
      name: "profile_length",
      label: "Length",
      unit: "ft",
      format: "#,##0",
      formula: "MAX({profile_distance})",
      spans: [2, 1],
    },
    {
      name: "profile_rise",
      label: "Rise",
      unit: "ft",
      format: "0.0",
      formula: "INDEX({profile_elevation},MATCH({profile_length},{profile_distance},0))-{profile_elevation[0]}",
      spans: [2, 1],
    },
    {
      name: "least_head",
      label: "Least pressure head",
      unit: "ft",
      format: "0.0",
      formula: "MIN({profile_head})",
      spans: [3, 1],
    },
  ),
  chart({
    title: "Return pipeline",
    xTitle: "Distance from the pump (ft)",
    yTitle: "Elevation (ft)",
    rows: 12,
    series: [
      { name: "Pipe", x: "profile_distance", y: "profile_elevation", colour: SERIES_COLOURS.ground, draw: "line" },
      { name: "HGL", x: "profile_distance", y: "profile_grade", colour: SERIES_COLOURS.blue, draw: "dashes" },
    ],
  }),
);
