import { cellAddress, type Area } from "../../sheet/address";
import { compile, type Computed } from "../kit/computed";
import { explanation } from "../kit/messages";
import type { Block, Later, Page } from "../kit/page";
import { expand } from "../kit/template";
import { bare, ELEVATION_STYLE, nameOnly, shelf, stride } from "./beside";
import { contourFormula } from "./contours";
import { METHODS } from "./design";
import { designName, upTo, type Shape } from "./shape";

const TITLES = {
  design: "design",
  ground: "original",
  trial: "what the method gives",
  typed: "typed design",
  built: "as built",
  miss: "as built less design",
};

export type SurfaceKind = keyof typeof TITLES;

/** Each stake's place across the benches. */
const LINE = "IF({vertical},{ground_columns},{ground_rows})";

/** Leaves empty text for whatever is no stake. */
function stakesIn(cells: string, ...conditions: string[]): string {
  return `IF(${[`ISNUMBER(${cells})`, `(${cells}<>0)`, ...conditions].join("*")},${cells},"")`;
}

/** A bench's share of a typed grid. Its first line, which the bench before it shares, is typed apart. */
function ownSide(name: string, bench: number): string {
  const conditions = [`ISNUMBER({ground_${bench}})`, `({${name}_bad}=0)`];
  const inside = stakesIn(`{${name}}`, ...conditions);
  if (bench === 1) return inside;
  const side = `${name}_side_${bench}`;
  const along = `IF({vertical},${stakesIn(`TRANSPOSE({${side}_down})`, ...conditions)},${stakesIn(`{${side}_across}`, ...conditions)})`;
  return `IF(${LINE}={first_${bench}},${along},${inside})`;
}

function profileFormula({ rows, columns }: Shape, bench: number): string {
  const [start, grade] = ["start", "grade"].map(
    (part) =>
      (lines: number): string =>
        `{profile_${part}_${bench}[0:${lines - 1}]}`,
  );
  const filled = (lines: number): string => `ISNUMBER(${start(lines)})*ISNUMBER(${grade(lines)})`;
  const right = `{spacing}*({ground_columns}-IF({vertical},{first_${bench}},1))`;
  const down = `{spacing}*({ground_rows}-IF({vertical},1,{first_${bench}}))`;
  const alongRows = `IF(${filled(rows)},${start(rows)}+${grade(rows)}*${right},"")`;
  const alongColumns = `IF(TRANSPOSE(${filled(columns)}),TRANSPOSE(${start(columns)})+TRANSPOSE(${grade(columns)})*${down},"")`;
  return `IF({profile_along}="Rows",${alongRows},IF({profile_along}="Columns",${alongColumns},""))`;
}

/** The methods that are one call of ours. */
function calls(shape: Shape, bench: number): [method: string, call: Computed][] {
  const [field, edges, row] = [`{ground_${bench}!},{spacing}`, `{edges_${bench}!}`, bench - 1];
  return [
    [
      METHODS.plane,
      { formula: `IRRIG.LEVELPLANE(${field},{ratio?},{rise_right[${row}]?},{rise_down[${row}]?},${edges})` },
    ],
    [
      METHODS.least,
      { formula: `IRRIG.LEVELOPTIMAL(${field},{min_right},{max_right},{min_down},{max_down},{ratio?},${edges})` },
    ],
    [METHODS.contour, contourFormula(shape, bench)],
  ];
}

function methodSurface(page: Page, shape: Shape, bench: number, area: Area): Later {
  const is = (method: string): string => bare(page, `{method}="${method}"`)();
  for (const [method, { formula }] of calls(shape, bench)) {
    page.message(page.field("method").area.row, () =>
      explanation(`AND(${is(method)},ISERROR(${cellAddress(area)}))`, expand(page, formula).expression),
    );
  }
  return () => {
    const profile = bare(page, `IF({method}="${METHODS.profile}",${profileFormula(shape, bench)},"")`)();
    const chosen = calls(shape, bench).reduceRight(
      (rest, [method, call]) => `IF(${is(method)},${compile(page, call)},${rest})`,
      profile,
    );
    return `IF(${bare(page, `{ready_${bench}}`)()},${chosen},"")`;
  };
}

/** The grid less its last or first row and column, so that a formula can set each stake against its neighbours. */
function nameParts(page: Page, name: string, { row, column, rows, columns }: Area): void {
  const part = (suffix: string, down: number, right: number, lessRows: number, lessColumns: number): void =>
    nameOnly(page, `${name}_${suffix}`, {
      row: row + down,
      column: column + right,
      rows: rows - lessRows,
      columns: columns - lessColumns,
    });
  ["nw", "ne", "sw", "se"].forEach((corner, index) => part(corner, index >> 1, index % 2, 1, 1));
  ["before_right", "after_right"].forEach((suffix, right) => part(suffix, 0, right, 0, 1));
  ["before_down", "after_down"].forEach((suffix, down) => part(suffix, down, 0, 1, 0));
}

/**
 * For each bench, grids as large as the field with empty text outside the bench: `ground_1`, `design_1` and so on.
 * The grids of one kind lie one under another as `all_ground`, `all_design`…, which is what the map reads.
 */
export function surfaces(shape: Shape): Block {
  return (page) => {
    const { rows, columns, benches } = shape;
    const take = shelf(page, "Workings at each stake", columns);
    const lay = (kind: SurfaceKind, formula: (bench: number, area: Area) => Later): void => {
      for (const bench of upTo(benches)) {
        const area = { ...take(`Bench ${bench}: ${TITLES[kind]}`, rows), rows, columns };
        const name = `${kind}_${bench}`;
        page.put({ row: area.row, column: area.column }, { formula: formula(bench, area), style: ELEVATION_STYLE });
        page.define(name, { area }, name === designName(bench));
        nameParts(page, name, area);
        if (bench === 1) nameOnly(page, `all_${kind}`, { ...area, rows: (benches - 1) * stride(rows) + rows });
      }
    };
    const inUse =
      (template: (bench: number) => string) =>
      (bench: number): Later =>
        bare(page, `IF({used_${bench}},${template(bench)},"")`);

    lay(
      "design",
      inUse((bench) => {
        const [typed, trial] = [`{typed_${bench}}`, `{trial_${bench}}`];
        const usable = `ISNUMBER({ground_${bench}})*ISNUMBER(${trial})*({typed_design_bad}=0)`;
        return `IF(ISNUMBER(${typed}),${typed},IF(${usable},${trial}+{adjustment[${bench - 1}]},""))`;
      }),
    );
    lay(
      "ground",
      inUse((bench) =>
        stakesIn("{ground}", "({ground_bad}=0)", `(${LINE}>={first_${bench}})`, `(${LINE}<={last_${bench}})`),
      ),
    );
    lay("trial", (bench, area) => methodSurface(page, shape, bench, area));
    lay(
      "typed",
      inUse((bench) => ownSide("typed_design", bench)),
    );
    lay(
      "built",
      inUse((bench) => ownSide("as_built", bench)),
    );
    lay(
      "miss",
      inUse(
        (bench) =>
          `IF(ISNUMBER({built_${bench}})*ISNUMBER({design_${bench}}),ROUND({built_${bench}}-{design_${bench}},6),"")`,
      ),
    );
  };
}
