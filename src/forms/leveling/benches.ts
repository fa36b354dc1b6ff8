import { sayIf } from "../kit/messages";
import type { Block } from "../kit/page";
import { bare, figures, nameOnly } from "./beside";
import { designName, upTo, type Shape } from "./shape";
import { SIDES } from "./survey";

type Figure = Parameters<typeof figures>[2][number];

function lineIsSound(line: number): string {
  const [own, before] = [`{bench_line_${line}}`, line === 1 ? "1" : `{bench_line_${line - 1}}`];
  return `IF(${own}="",TRUE,IF(COUNT(${own},${before})<2,FALSE,AND(${own}=INT(${own}),${own}>${before},${own}<{grid_lines})))`;
}

/** A side that is a bench line has no fence. */
function edge(side: (typeof SIDES)[number], bench: number): string {
  const across = side === "top" || side === "bottom" ? "NOT({vertical})" : "{vertical}";
  const inner = side === "top" || side === "left" ? `${bench}>1` : `${bench}<{bench_count}`;
  return `IF(OR({edge_${side}}="",AND(${across},${inner})),0,{edge_${side}})`;
}

function benchFigures({ benches }: Shape, bench: number): Figure[] {
  const corners = ["nw", "ne", "sw", "se"].map((corner) => `ISNUMBER({ground_${bench}_${corner}})`).join("+");
  const last = bench === benches ? "{grid_lines}" : `IF({bench_count}>${bench},{bench_line_${bench}},{grid_lines})`;
  return [
    ...SIDES.map((side): Figure => [`${side}_${bench}`, `Bench ${bench}: fence, ${side}`, edge(side, bench)]),
    [`used_${bench}`, "In use", `AND({lines_sound},{bench_count}>=${bench})`],
    [`first_${bench}`, "First grid line", bench === 1 ? "1" : `N({bench_line_${bench - 1}})`],
    [`last_${bench}`, "Last grid line", last],
    [`stakes_${bench}`, "Stakes", `COUNT({ground_${bench}})`],
    [`squares_${bench}`, "Squares and triangles", `IF({used_${bench}},SUMPRODUCT(--(${corners}>2)),0)`],
    [`ready_${bench}`, "Can be designed", `AND({squares_${bench}}>0,{spacing}<>"")`],
    [`designed_${bench}`, "Stakes with a design", `COUNT({${designName(bench)}})`],
    [`whole_${bench}`, "Design is whole", `AND({ready_${bench}},{designed_${bench}}={stakes_${bench}})`],
  ];
}

/** Where each bench begins and ends, and how far its design has got. */
export function benchWorkings(shape: Shape): Block {
  return (page) => {
    const benches = upTo(shape.benches);
    const lines = benches.slice(0, -1);
    const directed = 'OR({bench_count}=1,{vertical},{bench_direction}="Horizontal")';
    figures(page, "Benches", [
      ["vertical", "Bench lines are vertical", '{bench_direction}="Vertical"'],
      ["grid_lines", "Grid lines that way", `IF({vertical},${shape.columns},${shape.rows})`],
      ["bench_count", "Benches", `1+COUNT(${lines.map((line) => `{bench_line_${line}}`).join(",")})`],
      ["lines_sound", "Bench lines are in order", `AND(${directed},${lines.map(lineIsSound).join(",")})`],
      ...benches.flatMap((bench) => benchFigures(shape, bench)),
    ]);
    const { row } = page.field("bench_line_1").area;
    const rule = "Bench lines need a direction, and are filled in from the first, in rising order, inside the grid.";
    page.message(row, bare(page, sayIf("NOT({lines_sound})", rule)));
    for (const bench of benches) {
      nameOnly(page, `edges_${bench}`, { ...page.field(`top_${bench}`).area, rows: SIDES.length });
      const empty = `AND({used_${bench}},{ground_bad}=0,COUNT({ground})>2,{squares_${bench}}=0)`;
      page.message(
        row,
        bare(page, sayIf(empty, `The stakes of bench ${bench} enclose no area: a square needs three or four.`)),
      );
    }
  };
}
