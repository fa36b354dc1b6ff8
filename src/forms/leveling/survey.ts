import { fields, group, input, note, section, subheading, type Block, type Input } from "../kit";
import { GROUND } from "./example";
import { SPACING_FT, type Shape } from "./shape";
import { stakeGrid } from "./stake-grid";

export const SIDES = ["top", "right", "bottom", "left"] as const;

function fence(side: (typeof SIDES)[number]): Input & { spans: [number, number] } {
  return {
    name: `edge_${side}`,
    label: `Fence, ${side}`,
    unit: "ft",
    range: [0, 1000],
    hint: "From the outermost stakes on this side to the fence. Blank is 0.",
    example: side === "top" ? 30 : undefined,
    spans: [3, 1],
  };
}

export function survey(shape: Shape): Block {
  return group(
    section("1. Grid survey"),
    input({
      name: "spacing",
      label: "Grid spacing",
      unit: "ft",
      range: [SPACING_FT.min, SPACING_FT.max],
      preset: shape.spacingFt,
      span: 2,
    }),
    fields({
      name: "origin",
      label: "Row 1, column 1 is at",
      hint: "Where the top-left stake stands, which way is north, and the bench mark.",
      preset: shape.origin,
      spans: [3, 14],
    }),
    fields(...SIDES.map(fence)),
    note(
      "The strip between the outermost stakes and the fence takes the cut or fill of the nearest stake. A square with three stakes counts as a triangle. Enter any other fringe in section 3, from plus stakes.",
    ),
    subheading("Original elevations (ft), laid out as the map. Leave a cell blank where there is no stake."),
    stakeGrid(shape, { name: "ground", label: "Original elevation", preset: shape.ground, example: GROUND }),
  );
}
