/** A table of head loss: flows down the side, sizes across, and one spilling call for each size. */
import { areaAddress, cellAddress, type Area } from "../../sheet/address";
import type { Style } from "../../sheet/spec";
import type { Block } from "../kit";
import { placeComputed, type Computed } from "../kit/computed";
import type { Page } from "../kit/page";
import { STYLES } from "../kit/styles";

/** A row over the losses. Its cells can be referred to as `{<name>}` by the rows below it and by the loss. */
export interface HeadRow {
  name: string;
  label: string;
  format: string;
  /** For each size, a fixed figure or a template. */
  cells: (number | string)[];
}

export interface LossGrid {
  /** Names the losses, and with `_flows` the flows. */
  name: string;
  /** A template for the first flow; each is `step` more than the last. */
  firstFlow: string;
  step: string;
  flows: number;
  /** One named `limit` gives the flow above which losses are marked. */
  heads: HeadRow[];
  /** A template for the size with this index, which may refer to `{flows}`. */
  loss: (size: number) => string;
  format: string;
}

const ROW_HEIGHT_PX = 16;
/** Reads as marked in black and white too. */
const OVER_LIMIT = { italic: true, bold: true, fill: "#D9D9D9" };

function writeFlows(page: Page, { name, firstFlow, step }: LossGrid, area: Area): void {
  page.define(`${name}_flows`, { area });
  for (let index = 0; index < area.rows; index += 1) {
    page.setHeight(area.row + index, ROW_HEIGHT_PX);
    const flow: Computed = { formula: `${firstFlow}+${index}*${step}`, format: "General", key: true };
    placeComputed(page, { row: area.row + index, column: 0 }, flow);
  }
}

export function lossGrid(grid: LossGrid): Block {
  return (page) => {
    const { name, heads, format } = grid;
    const top = page.row;
    const sizes = heads[0].cells.length;
    const body = { row: top + heads.length, column: 1, rows: grid.flows, columns: sizes };
    const ownNames = new RegExp(`\\{(${heads.map((head) => head.name).join("|")})\\}`, "g");
    const forSize = (template: string, size: number): string =>
      template.replace(ownNames, `{${name}_$1_${size}}`).replaceAll("{flows}", `{${name}_flows}`);

    heads.forEach((head, index) => {
      const row = top + index;
      const style: Style = { ...STYLES.header, format: head.format, align: "right" };
      page.text({ row, column: 0 }, head.label, STYLES.header);
      page.define(`${name}_${head.name}`, { area: { row, column: 1, rows: 1, columns: sizes } });
      head.cells.forEach((cell, size) => {
        const place = { row, column: size + 1 };
        page.define(`${name}_${head.name}_${size}`, { area: { ...place, rows: 1, columns: 1 } }, false);
        if (typeof cell === "number") page.put(place, { value: cell, style });
        else placeComputed(page, place, { formula: forSize(cell, size), style });
      });
    });

    writeFlows(page, grid, { ...body, column: 0, columns: 1 });
    page.define(name, { area: body });
    for (let size = 0; size < sizes; size += 1) {
      const column = size + 1;
      placeComputed(page, { row: body.row, column }, { formula: forSize(grid.loss(size), size), format });
      for (let row = body.row + 1; row < body.row + body.rows; row += 1) {
        page.put({ row, column }, { style: { ...STYLES.box, align: "right", format } });
      }
    }

    const limitRow = heads.findIndex((head) => head.name === "limit");
    if (limitRow >= 0) {
      const limit = cellAddress({ row: top + limitRow, column: 1 }).replace(/\d/, "$$$&");
      const flow = `$${areaAddress({ ...body, column: 0, rows: 1, columns: 1 })}`;
      page.conditionalFormats.push({
        area: body,
        formula: `=AND(ISNUMBER(${flow}),ISNUMBER(${limit}),${flow}>${limit})`,
        style: OVER_LIMIT,
      });
    }
    page.row = body.row + body.rows;
  };
}
