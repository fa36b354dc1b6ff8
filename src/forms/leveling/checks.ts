import { cellAddress, cellArea } from "../../sheet/address";
import { check, gap, group, note, section, type Block, type Column } from "../kit";
import { explanation } from "../kit/messages";
import { bare, figures, nameOnly } from "./beside";
import { SLOPE_FORMAT } from "./design";
import { ALL_BENCHES, benchTable } from "./earthwork";
import { designName, upTo, type Shape } from "./shape";

const DIRECTIONS = { right: "to the right", down: "down the page" };
type Direction = keyof typeof DIRECTIONS;
/** Lets a figure that is exactly at its limit pass. */
const NOISE = "0.000001";

/** GRADECHECK's list for each bench. A limit that is blank lets every grade pass, and its check waits. */
function breakLists({ rows, columns, benches }: Shape): Block {
  const limits = Object.keys(DIRECTIONS).flatMap((way) => [
    `IF({min_${way}}="","-100%",{min_${way}})`,
    `IF({max_${way}}="","100%",{max_${way}})`,
  ]);
  return (page) => {
    const starts = upTo(benches).map((bench) => {
      const anchor = page.aside(`Bench ${bench}: grades outside the limits`, 5);
      const call = bare(page, `IRRIG.GRADECHECK({${designName(bench)}},{spacing},${limits.join(",")})`);
      page.put(anchor, { formula: () => `IF(${bare(page, `{whole_${bench}}`)()},${call()},"")` });
      page.message(page.field("min_right").area.row, () => explanation(`ISERROR(${cellAddress(anchor)})`, call()));
      nameOnly(page, `breaks_${bench}`, cellArea(anchor));
      ["row", "column", "way"].forEach((part, index) =>
        nameOnly(page, `break_${part}_${bench}`, {
          row: anchor.row + 1,
          column: anchor.column + index,
          rows: 2 * rows * columns,
          columns: 1,
        }),
      );
      return cellAddress(anchor);
    });
    note(`Every pair of stakes outside the limits is listed beside the form, for bench 1 from cell ${starts[0]}.`)(
      page,
    );
  };
}

function gradeColumns(way: Direction): Column[] {
  const heading = { group: `Rise ${DIRECTIONS[way]}`, span: 2 };
  const extreme = (name: string, label: string, pick: string): Column => ({
    name: `bench_${name}_${way}`,
    label,
    ...heading,
    format: SLOPE_FORMAT,
    formula: (index): string => {
      const [before, after] = ["before", "after"].map((part) => `{${designName(index + 1)}_${part}_${way}!}`);
      const rises = `IF(ISNUMBER(${before})*ISNUMBER(${after}),${after}-${before},"")`;
      return `IF({whole_${index + 1}!},ROUND(${pick}(${rises})/{spacing},9),"")`;
    },
  });
  return [
    extreme("least", "Least", "MIN"),
    extreme("greatest", "Greatest", "MAX"),
    {
      name: `bench_breaks_${way}`,
      label: "Pairs outside",
      ...heading,
      format: "0",
      formula: (index) =>
        `IF({breaks_${index + 1}}&{min_${way}}&{max_${way}}="","",COUNTIF({break_way_${index + 1}!},"${way}"))`,
    },
  ];
}

const firstBreak: Column = {
  name: "bench_first_break",
  label: "First pair outside",
  span: 4,
  formula: (index) => {
    const [row, column, way] = ["row", "column", "way"].map((part) => `{break_${part}_${index + 1}[0]}`);
    return `"Row "&${row}&", column "&${column}&", going "&${way}`;
  },
};

function gradeCheck(way: Direction): Block {
  const percent = (name: string, label: string, figure: string, when: string): [string, string, string] => [
    `${name}_${way}_percent`,
    `${label}, %`,
    `IF(${when},100*${figure},"")`,
  ];
  const counted = `AND(${ALL_BENCHES},COUNTBLANK({bench_breaks_${way}})<ROWS({bench_breaks_${way}}))`;
  return group(
    (page) =>
      figures(page, `Rise ${DIRECTIONS[way]}`, [
        percent("min", "Least allowed", `{min_${way}}`, `{min_${way}}<>""`),
        percent("max", "Greatest allowed", `{max_${way}}`, `{max_${way}}<>""`),
        percent("least", "Least", `MIN({bench_least_${way}})`, ALL_BENCHES),
        percent("greatest", "Greatest", `MAX({bench_greatest_${way}})`, ALL_BENCHES),
        [`breaks_${way}`, "Pairs outside", `IF(${counted},SUM({bench_breaks_${way}}),"")`],
      ]),
    check({
      name: `grade_${way}`,
      label: `Every rise ${DIRECTIONS[way]} is within the limits`,
      passes: `{breaks_${way}}=0`,
      says: `from {least_${way}_percent:3}% to {greatest_${way}_percent:3}%; the limits are {min_${way}_percent:3}% and {max_${way}_percent:3}%. Pairs outside them: {breaks_${way}}.`,
    }),
  );
}

function depthCheck(word: string): Block {
  return check({
    name: `deepest_${word}`,
    label: `No ${word} is too deep`,
    passes: `{deepest_${word}}<={allowed_${word}}+${NOISE}`,
    says: `{deepest_${word}:2} ft; at most {allowed_${word}:2} ft.`,
  });
}

export function checks(shape: Shape): Block {
  const sum = (name: string): string =>
    upTo(shape.benches)
      .map((bench) => `{${name}_${bench}}`)
      .join("+");
  const typed = upTo(shape.benches).map((bench) => `{typed_${bench}}`);
  return section(
    "5. Checks",
    benchTable(shape, "grade", "Design grades between neighbouring stakes", [
      ...gradeColumns("right"),
      ...gradeColumns("down"),
      firstBreak,
    ]),
    breakLists(shape),
    gap(),
    (page) =>
      figures(page, "Stakes, with a bench line's counted on each side", [
        ["stake_count", "Stakes", sum("stakes")],
        ["design_count", "With a design", `IF(${sum("designed")}=0,"",${sum("designed")})`],
        ["typed_count", "With a typed design", `COUNT(${typed.join(",")})`],
      ]),
    check({
      name: "whole",
      label: "Every stake has a design elevation",
      passes: "{design_count}={stake_count}",
      says: "{design_count} of {stake_count} have one, {typed_count} of them typed. The quantities need them all.",
    }),
    check({
      name: "ratio",
      label: "The cut/fill ratio is as wanted",
      when: "{total_cut}+{total_fill}>0",
      otherwise: "no earth is moved.",
      passes: `AND({total_fill}>0,ABS({total_cut}-{ratio}*{total_fill})<=({ratio_tolerance}+${NOISE})*{total_fill})`,
      says: "{total_cut:0} cu yd of cut to {total_fill:0} of fill, a ratio of {ratio_shown}; wanted {ratio:2} ± {ratio_tolerance:2}.",
    }),
    (page) =>
      figures(page, "Ratio", [
        ["ratio_shown", "In words", 'IF(ISNUMBER({cut_fill_ratio}),FIXED({cut_fill_ratio},3),"all to none")'],
      ]),
    gradeCheck("right"),
    gradeCheck("down"),
    depthCheck("cut"),
    depthCheck("fill"),
  );
}
