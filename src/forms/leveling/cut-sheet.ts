import type { Style } from "../../sheet/spec";
import { check, gap, group, input, note, pageBreak, section, subheading, type Block } from "../kit";
import { STYLES } from "../kit/styles";
import { ELEVATION_STYLE, figures } from "./beside";
import { caption, JOB } from "./caption";
import { AS_BUILT } from "./example";
import { layLines, stakeMap, type MapLine } from "./map";
import { upTo, type Shape } from "./shape";
import { gathered, slots } from "./slots";
import { stakeGrid } from "./stake-grid";

/** Figure CO7-6's colours, with grey for its pencil. On the map, the number format colours cut and fill. */
const INK = { original: "#000000", design: "#6B6B6B", fill: "#0000FF", cut: "#FF0000", built: "#00702A" };
const CENTRED: Style = { ...ELEVATION_STYLE, align: "center" };
const STAKE_ROWS_A_PAGE = 16;
const LINES_A_PAGE = 66;

function stakeLines(shape: Shape): MapLine[] {
  return [
    {
      name: "map_built",
      title: "As built",
      formula: gathered(shape, "built"),
      style: { ...CENTRED, colour: INK.built, italic: true },
    },
    {
      name: "map_ground",
      title: "Original",
      formula: gathered(shape, "ground"),
      style: CENTRED,
    },
    {
      name: "map_design",
      title: "Design",
      formula: gathered(shape, "design"),
      style: { ...CENTRED, colour: INK.design },
    },
    {
      name: "map_depth",
      title: "Cut (-) or fill (+)",
      formula: 'IF(ISNUMBER({map_design}),ROUND({map_design}-{map_ground},2),"")',
      style: { ...CENTRED, bold: true, format: '[Blue]"F "0.00;[Red]"C "0.00;[Black]0.00' },
    },
  ];
}

const MARKED_MISS: MapLine = {
  name: "map_marked",
  title: "The same, marked",
  formula:
    'IF(ISNUMBER({map_miss}),IF(ISNUMBER({as_built_tolerance})*(ABS({map_miss})>{as_built_tolerance}),IF({map_miss}>0,"+","")&FIXED({map_miss},2)&"*",{map_miss}),"")',
  style: { ...CENTRED, format: "+0.00;-0.00;0.00" },
};

const key: Block = (page) => {
  const entries: [string, number, Style][] = [
    ["At each stake, from the top:", 4, {}],
    ["As-built elevation", 3, { colour: INK.built, italic: true }],
    ["Original elevation", 3, { colour: INK.original }],
    ["Planned or design elevation", 4, { colour: INK.design }],
    ["C = cut", 1, { colour: INK.cut, bold: true }],
    ["F = fill", 2, { colour: INK.fill, bold: true }],
  ];
  let column = 0;
  for (const [text, columns, style] of entries) {
    page.text({ row: page.row, column, columns }, text, { sizePt: 8, ...style });
    column += columns;
  }
  page.row += 1;
};

export function cutSheet(shape: Shape): Block {
  return group(
    slots(shape),
    pageBreak(),
    section("6. Grid map"),
    note("All in feet. A bench line is shaded, and its stakes stand twice: once with each bench's design."),
    stakeMap(shape, {
      title: "Cut sheet",
      heading: group(caption(JOB), key),
      lines: stakeLines(shape),
      rowsDown: STAKE_ROWS_A_PAGE,
    }),
  );
}

export function asBuilt(shape: Shape): Block {
  const misses = upTo(shape.benches).map((bench) => `{miss_${bench}}`);
  const outside = misses.map(
    (cells) => `SUMPRODUCT(ISNUMBER(${cells})*((${cells}>{as_built_tolerance})+(${cells}<-N({as_built_tolerance}))))`,
  );
  const ifShot = (template: string): string => `IF(COUNT(${misses.join(",")})=0,"",${template})`;
  return group(
    section("7. Final checkout (optional)"),
    input({
      name: "as_built_tolerance",
      label: "An as-built elevation may differ from the design by",
      unit: "ft",
      range: [0, 2],
      format: "0.00",
      preset: 0.1,
      span: 2,
    }),
    subheading("As-built elevations (ft)"),
    stakeGrid(shape, {
      name: "as_built",
      label: "As-built elevation",
      example: AS_BUILT,
      colour: INK.built,
      twoSided: true,
    }),
    gap(),
    (page) =>
      figures(page, "As built", [
        ["shot_count", "Stakes shot", ifShot(`COUNT(${misses.join(",")})`)],
        ["miss_count", "Outside the tolerance", ifShot(outside.join("+"))],
        ["worst_miss", "Greatest difference", ifShot(`MAX(MAX(${misses.join(",")}),-MIN(${misses.join(",")}))`)],
      ]),
    check({
      name: "as_built",
      label: "The stakes that were shot are built to grade",
      passes: "{worst_miss}<={as_built_tolerance}",
      says: "the greatest difference is {worst_miss:2} ft; at most {as_built_tolerance:2} ft. Shot: {shot_count} of {stake_count} stakes. Outside: {miss_count}.",
    }),
    (page) =>
      void layLines(page, shape, [
        { name: "map_miss", title: "As built less design", formula: gathered(shape, "miss") },
      ]),
    stakeMap(shape, {
      title: "As built less design (ft), with * outside the tolerance",
      rowsDown: LINES_A_PAGE,
      lines: [MARKED_MISS],
      highlight: (first) => ({ formula: `=RIGHT(${first},1)="*"`, style: STYLES.alarm }),
    }),
  );
}
