import {
  ELEVATION_ENTRY,
  fields,
  group,
  input,
  note,
  section,
  subheading,
  table,
  together,
  type Block,
  type Column,
  type Entry,
} from "../kit";
import { ELEVATION_STYLE, SMALL } from "./beside";
import { caption } from "./caption";
import { contours } from "./contours";
import { GRADES, STARTS } from "./example";
import { longestLine, upTo, type Shape } from "./shape";
import { stakeGrid } from "./stake-grid";

export const METHODS = {
  plane: "Plane",
  profile: "Profile",
  inspection: "Plan inspection",
  contour: "Contour adjustment",
  least: "Least earthwork",
};

export const SLOPE_FORMAT = "0.000%";
const SLOPE = {
  range: [-0.1, 0.1],
  format: SLOPE_FORMAT,
  hint: "Type it with its % sign, such as -0.2%. A fall is negative.",
} satisfies Partial<Entry>;

function limits(direction: "right" | "down", words: string, example: [number, number]): Block {
  return fields(
    { text: words, span: 7 },
    { name: `min_${direction}`, label: "Least rise", ...SLOPE, example: example[0], spans: [2, 2] },
    { name: `max_${direction}`, label: "Greatest rise", ...SLOPE, example: example[1], spans: [2, 2] },
  );
}

const criteria = section(
  "2. Design",
  input({
    name: "method",
    label: "Design method",
    choices: Object.values(METHODS),
    preset: METHODS.plane,
    example: METHODS.profile,
    span: 4,
  }),
  input({
    name: "ratio",
    label: "Cut/fill ratio wanted",
    range: [0.5, 3],
    format: "0.00",
    preset: 1.2,
    span: 2,
    remark: "Over 1, since fill settles",
  }),
  input({
    name: "ratio_tolerance",
    label: "Ratio may differ from that by",
    range: [0, 1],
    format: "0.00",
    preset: 0.05,
    span: 2,
  }),
  input({
    name: "allowed_cut",
    label: "Deepest cut that the soil allows",
    unit: "ft",
    range: [0, 50],
    format: "0.00",
    example: 1,
    span: 2,
  }),
  input({
    name: "allowed_fill",
    label: "Deepest fill allowed",
    unit: "ft",
    range: [0, 50],
    format: "0.00",
    example: 1,
    span: 2,
  }),
  limits("right", "Grade limits along the rows, to the right", [-0.005, -0.001]),
  limits("down", "Grade limits along the columns, down the page", [-0.003, 0.003]),
  note(
    "Take the limits from Standard 464. A fall is a negative rise: for a fall of 0.1% to 0.5%, the least rise is -0.5% and the greatest -0.1%. Least earthwork needs all four, and lets the grade vary between them from stake to stake.",
  ),
);

function benches(shape: Shape): Block {
  const numbers = upTo(shape.benches);
  const line = (number: number): Entry & { spans: [number, number] } => ({
    name: `bench_line_${number}`,
    label: `Bench line ${number}`,
    range: [2, Math.max(2, longestLine(shape) - 1)],
    whole: true,
    hint: "The number of the row (if horizontal) or column (if vertical) that it runs along.",
    spans: [2, 1],
  });
  return together(
    subheading("Benches and plane slopes"),
    note(
      "A field without bench lines is bench 1. A line is given by the number of its row or column. Benches count from the top or the left, and each is designed and balanced by itself.",
    ),
    input({
      name: "bench_direction",
      label: "Bench lines on the map are",
      choices: ["Horizontal", "Vertical"],
      preset: "Horizontal",
      span: 2,
    }),
    fields(...numbers.slice(0, -1).map(line)),
    table({
      title: "Benches",
      rows: shape.benches,
      columns: [
        { name: "bench", label: "Bench", values: numbers },
        {
          name: "rise_right",
          label: "Rise to the right",
          group: "Plane method: blank takes the best fit",
          ...SLOPE,
          optional: true,
          span: 3,
        },
        {
          name: "rise_down",
          label: "Rise down the page",
          group: "Plane method: blank takes the best fit",
          ...SLOPE,
          optional: true,
          span: 3,
        },
        {
          name: "adjustment",
          label: "Raise (+) or lower (-) by",
          group: "Any method",
          unit: "ft",
          range: [-20, 20],
          format: "0.000",
          hint: "Moves every design elevation of the bench, but for those that are typed.",
          optional: true,
          span: 3,
        },
      ],
    }),
  );
}

function profiles(shape: Shape): Block {
  const span = shape.benches <= 4 ? 2 : 1;
  const columnsOf = (bench: number): Column[] => {
    const shared = { group: `Bench ${bench}`, optional: true, span };
    const [starts, grades] = bench === 1 ? [STARTS, GRADES].map((list) => list.slice(0, shape.rows)) : [];
    return [
      {
        name: `profile_start_${bench}`,
        label: "Start",
        ...ELEVATION_ENTRY,
        ...shared,
        style: ELEVATION_STYLE,
        example: starts,
      },
      { name: `profile_grade_${bench}`, label: "Grade", ...SLOPE, ...shared, style: SMALL, example: grades },
    ];
  };
  return together(
    subheading("Profile method: a start elevation and a grade for each grid line"),
    input({
      name: "profile_along",
      label: "The profiles run along the",
      choices: ["Rows", "Columns"],
      preset: "Rows",
      span: 2,
    }),
    note(
      "A row starts at column 1 and a column at row 1, whether or not a stake is there. Past a bench line, it starts again at that line.",
    ),
    table({
      title: "Profiles",
      rows: longestLine(shape),
      rowHeightPx: 16,
      columns: [
        { name: "profile_line", label: "Line", values: upTo(longestLine(shape)), style: SMALL },
        ...upTo(shape.benches).flatMap(columnsOf),
      ],
    }),
  );
}

export function design(shape: Shape): Block {
  return group(
    criteria,
    caption(),
    benches(shape),
    profiles(shape),
    contours(shape),
    subheading("Plan inspection: design elevations (ft). One typed here overrides its stake under every method."),
    stakeGrid(shape, { name: "typed_design", label: "Typed design elevation", twoSided: true }),
  );
}
