import { cellArea } from "../../sheet/address";
import type { Block, Page } from "../kit/page";
import { bare, nameOnly, shelf, SMALL, stride, type Shelf } from "./beside";
import { upTo, type Shape } from "./shape";
import type { SurfaceKind } from "./surfaces";

export type Axis = "row" | "column";

/** A map has a place for each row and column of stakes, and one more for the second side of each bench line. */
export function slotCount(shape: Shape, axis: Axis): number {
  return (axis === "row" ? shape.rows : shape.columns) + shape.benches - 1;
}

export function mapShelf(page: Page, shape: Shape): Shelf {
  return shelf(page, "Workings for the maps", Math.max(slotCount(shape, "row"), slotCount(shape, "column")));
}

/** A template that gathers the benches' grids of one kind into one, with a cell for each place on the map. */
export function gathered(shape: Shape, kind: SurfaceKind): string {
  // Of a place's two benches one is always 1, so their product is the stake's.
  const bench = "TRANSPOSE({row_bench})*{column_bench}";
  const row = `ABS(${bench}-1)*${stride(shape.rows)}+TRANSPOSE({row_stake})`;
  return `IF(${bench}=0,"",INDEX({all_${kind}},${row},{column_stake}))`;
}

/**
 * Works out what each of the map's places shows, as three rows of cells for each axis: `<axis>_bench` (0 for a place
 * that is not needed), `<axis>_stake`, and `<axis>_shared`, which is 1 on a bench line. One cell is `<name>_<slot>`.
 */
export function slots(shape: Shape): Block {
  return (page) => {
    const take = mapShelf(page, shape);
    for (const axis of ["row", "column"] as const) {
      const stakes = axis === "row" ? shape.rows : shape.columns;
      const crossed = axis === "row" ? "NOT({vertical})" : "{vertical}";
      const lines = upTo(shape.benches - 1).map((line) => ({
        line,
        at: `{first_${line + 1}}`,
        used: `{used_${line + 1}}`,
      }));
      const passed = (slot: number): string =>
        `${crossed}*(${lines.map(({ line, at, used }) => `${used}*(${at}+${line}<=${slot})`).join("+")})`;
      const parts: Record<string, (slot: number) => string> = {
        bench: (slot) => `IF(AND({lines_sound},${slot}-${passed(slot)}<=${stakes}),1+${passed(slot)},0)`,
        stake: (slot) => `IF({${axis}_bench_${slot}}=0,1,${slot + 1}-{${axis}_bench_${slot}})`,
        shared: (slot) =>
          `${crossed}*(${lines.map(({ at, used }) => `${used}*(${at}={${axis}_stake_${slot}})`).join("+")})`,
      };
      for (const [part, template] of Object.entries(parts)) {
        const name = `${axis}_${part}`;
        const start = take(`Each ${axis}: ${part}`, 1);
        nameOnly(page, name, { ...start, rows: 1, columns: slotCount(shape, axis) });
        for (const slot of upTo(slotCount(shape, axis))) {
          const place = { ...start, column: start.column + slot - 1 };
          page.put(place, { formula: bare(page, template(slot)), style: SMALL });
          nameOnly(page, `${name}_${slot}`, cellArea(place));
        }
      }
    }
  };
}
