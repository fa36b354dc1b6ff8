import { SQUARE_FEET_PER_ACRE } from "../../core/units/constants";
import { check, fields, group, input, reading, result, section, sketch, table, type Block } from "../kit";
import { LENGTH, PRESSURE } from "./entries";

const SPACING = { unit: "ft", range: [0.1, 200] } as const;
const COUNT = { range: [1, 10_000_000], whole: true, format: "#,##0" } as const;
const AREA = { unit: "sq ft", format: "#,##0.0" };
/** Step 5c. */
const LEAST_WETTED_PERCENT = 33;
const HOURS_PER_DAY = 24;

const site = group(
  section(
    "1. Location",
    fields(
      { name: "cooperator", label: "Name", spans: [1, 4], example: "Example peach orchard" },
      { name: "field_office", label: "Field office", spans: [2, 3] },
    ),
    fields(
      { name: "county", label: "County", spans: [1, 4], example: "Baldwin" },
      { name: "climatic_zone", label: "Climatic zone", spans: [2, 3], example: "8" },
    ),
  ),
  section(
    "2. Field",
    fields(
      { name: "field_length", label: "North to south", ...LENGTH, example: 1250, spans: [2, 1] },
      { name: "field_width", label: "East to west", ...LENGTH, example: 1250, spans: [3, 1] },
    ),
    reading({
      name: "field_area",
      label: "Area",
      unit: "ac",
      format: "#,##0.0",
      range: [0.01, 100_000],
      formula: `{field_length}*{field_width}/${SQUARE_FEET_PER_ACRE}`,
    }),
  ),
  section(
    "3. Water supply",
    input({ name: "water_source", label: "Source, and the quality of its water", span: 5, example: "Existing well" }),
    input({ name: "well_capacity", label: "Measured capacity", unit: "gpm", range: [0.1, 100_000], example: 1200 }),
  ),
  section(
    "4. Operation",
    input({
      name: "units",
      label: "Irrigation units, run one at a time",
      range: [1, 100],
      whole: true,
      remark: "Just one, if the whole system runs at once",
      example: 1,
    }),
  ),
  section("5. Drawing of the field", sketch("Trees, well, main, submains, laterals and other features.", 13)),
);

const crop = section(
  "6. Crop",
  fields(
    { name: "crop", label: "Crop", spans: [1, 4], example: "Peaches" },
    { name: "row_direction", label: "Row direction", spans: [2, 3], example: "North and south" },
  ),
  input({ name: "plant_spacing", label: "Plant spacing in the row, Sp", ...SPACING, example: 15 }),
  input({ name: "row_spacing", label: "Row spacing, Sr", ...SPACING, example: 25 }),
  reading({
    name: "plants",
    label: "Number of trees",
    ...COUNT,
    example: 4000,
    formula: `ROUND({field_area}*${SQUARE_FEET_PER_ACRE}/({plant_spacing}*{row_spacing}),0)`,
  }),
  input({ name: "root_depth", label: "Rooting depth, RZD", unit: "in", range: [4, 240], example: 42 }),
  input({
    name: "peak_use",
    label: "Peak consumptive use, Upd",
    unit: "in/day",
    range: [0.05, 1],
    format: "0.00#",
    example: 0.2,
  }),
  input({
    name: "canopy_area",
    label: "Canopy area of a mature tree",
    unit: "sq ft",
    range: [0.1, 40_000],
    example: 255,
  }),
  result({
    name: "shaded_share",
    label: "Area shaded, Ps",
    format: "0.00",
    remark: "Canopy area / (Sp × Sr), and at most 1",
    formula: "MIN(1,{canopy_area}/({plant_spacing}*{row_spacing}))",
  }),
  reading({
    name: "transpiration",
    label: "Peak daily transpiration, Tpd = Upd [Ps + 0.15 (1 − Ps)], rounded to 0.01",
    unit: "in/day",
    format: "0.00#",
    range: [0.001, 1],
    formula: "ROUND(IRRIG.PEAKTRANSPIRATION({peak_use},{shaded_share}),2)",
  }),
);

const soil = section(
  "7. Soil",
  fields(
    { name: "soil", label: "Soil", spans: [1, 4], example: "Homogeneous, coarse textured" },
    { name: "intake_rate", label: "Basic intake rate", unit: "in/h", range: [0.01, 30], spans: [3, 2] },
  ),
  table({
    title: "Soil",
    rows: 4,
    columns: [
      { name: "layer_texture", label: "Layer, from the surface down", span: 4, optional: true, example: ["Coarse"] },
      { name: "layer_thickness", label: "Thickness", unit: "in", span: 2, range: [0.1, 240], example: [42] },
      {
        name: "layer_whc",
        label: "Water holding capacity",
        unit: "in/in",
        span: 2,
        range: [0.005, 0.5],
        example: [0.035],
      },
      {
        name: "layer_rooted",
        label: "Within the root zone",
        unit: "in",
        span: 2,
        format: "0.0",
        formula: (row) => `MAX(0,{@layer_thickness}-MAX(0,SUM({layer_thickness[0:${row}]})-{root_depth}))`,
      },
    ],
  }),
  reading({
    name: "whc",
    label: "Weighted water holding capacity, WHC",
    unit: "in/in",
    format: "0.000",
    range: [0.005, 0.5],
    formula: "SUMPRODUCT({layer_rooted},{layer_whc})/SUM({layer_rooted})",
  }),
  input({
    name: "lateral_spread",
    label: "Adjustment for water moving sideways, Se'",
    unit: "ft",
    range: [0, 20],
    example: 1.5,
  }),
);

const emitter = section(
  "8. Emitter",
  input({ name: "per_plant", label: "Emitters for each tree, e", range: [0.1, 1000], example: 1 }),
  reading({
    name: "unit_emitters",
    label: "Emitters in the largest unit, n",
    ...COUNT,
    formula: "ROUNDUP({plants}*{per_plant}/{units},0)",
  }),
  result({
    name: "largest_emitter",
    label: "Largest emitter that the well allows",
    unit: "gph",
    format: "0.0#",
    remark: "Capacity × 60 / n",
    formula: "{well_capacity}*60/{unit_emitters}",
  }),
  reading({
    name: "design_area",
    label: "Design area: a mature tree's root zone, Sp × Sr",
    ...AREA,
    range: [0.1, 40_000],
    formula: "{plant_spacing}*{row_spacing}",
  }),
  result({
    name: "least_wetted_area",
    label: `Least area to be wetted, ${LEAST_WETTED_PERCENT}% of that`,
    ...AREA,
    formula: `${LEAST_WETTED_PERCENT / 100}*{design_area}`,
  }),
  input({ name: "emitter_type", label: "Emitter selected", span: 5, example: "Spray" }),
  input({ name: "emitter_flow", label: "Discharge rate, qa", unit: "gph", range: [0.01, 1000], example: 16 }),
  input({ name: "design_pressure", label: "Design pressure, ha", ...PRESSURE, example: 20 }),
  input({ name: "orifice", label: "Orifice size", unit: "in", range: [0.006, 0.5], example: 0.05 }),
  input({ name: "wetted_diameter", label: "Wetted diameter, Wd", ...SPACING, example: 18 }),
  result({
    name: "surface_area",
    label: "Surface area wetted, As",
    ...AREA,
    remark: "π Wd² / 4",
    formula: "PI()*{wetted_diameter}^2/4",
  }),
  result({
    name: "perimeter",
    label: "Perimeter of the area wetted, PS",
    unit: "ft",
    format: "0.0",
    remark: "π Wd",
    formula: "PI()*{wetted_diameter}",
  }),
);

/** One season's management allowed deficiency. */
function season(index: number, months: string, percent: number): Block {
  const name = `season_${index}`;
  return fields(
    {
      name,
      label: `b. Allowed deficiency, season ${index}`,
      hint: "The months of this season.",
      example: months,
      spans: [3, 2],
    },
    { name: `${name}_mad`, label: "Mad", unit: "%", range: [2, 100], example: percent, spans: [1, 1] },
    {
      name: `${name}_deficit`,
      label: "Depth",
      unit: "in",
      format: "0.00",
      formula: `{${name}_mad}/100*{root_zone_water}`,
      spans: [2, 1],
    },
  );
}

const procedure = section(
  "9. Design procedure",
  result({
    name: "root_zone_water",
    label: "a. Water held in the root zone",
    unit: "in",
    format: "0.00",
    remark: "WHC × RZD",
    formula: "{whc}*{root_depth}",
  }),
  season(1, "January to July", 30),
  season(2, "August to December", 50),
  result({
    name: "wetted_share",
    label: "c. Area wetted, Pw",
    format: "0.0%",
    remark: "e (As + 0.5 Se' PS) / (Sp Sr)",
    formula: "IRRIG.WETTEDSHARE({per_plant},{wetted_diameter},{lateral_spread},{plant_spacing},{row_spacing})",
  }),
  result({
    name: "wetted_area",
    label: "    for each tree",
    ...AREA,
    formula: "{wetted_share}*{plant_spacing}*{row_spacing}",
  }),
  input({ name: "efficiency", label: "d. Application efficiency, E", unit: "%", range: [5, 100], example: 80 }),
  result({
    name: "gallons",
    label: "e. Gross volume, F",
    unit: "gal/tree/day",
    format: "#,##0.0",
    key: true,
    remark: "0.623 Sp Sr Tpd / E",
    formula: "IRRIG.PLANTGALLONS({plant_spacing},{row_spacing},{transpiration},{efficiency})",
  }),
  result({
    name: "hours",
    label: "f. Operation of each unit, Ta",
    unit: "h/day",
    format: "0.00",
    key: true,
    remark: "F / (e qa)",
    formula: "IRRIG.RUNTIME({gallons},{per_plant},{emitter_flow})",
  }),
  result({
    name: "system_flow",
    label: "g. System capacity, Qs",
    unit: "gpm",
    format: "#,##0",
    key: true,
    remark: "n qa / 60",
    formula: "IRRIG.SYSTEMFLOW({unit_emitters},{emitter_flow})",
  }),
  check({
    name: "well",
    label: "The well can supply the emitters",
    passes: "{emitter_flow}<={largest_emitter}+0.000001",
    says: "{system_flow:1} gpm; the well gives {well_capacity:1} gpm.",
  }),
  check({
    name: "wetted_area",
    label: `At least ${LEAST_WETTED_PERCENT}% of the root zone is wetted`,
    passes: "{wetted_area}>={least_wetted_area}",
    says: "{wetted_area:1} sq ft; at least {least_wetted_area:1} sq ft.",
  }),
  check({
    name: "hours",
    label: "Every unit can be watered in a day",
    passes: `{hours}*{units}<=${HOURS_PER_DAY}`,
    says: `{units} × {hours:2} h; at most ${HOURS_PER_DAY} h.`,
  }),
);

/** Items 1 to 9. */
export const siteAndCrop: Block = group(site, crop, soil, emitter, procedure);
